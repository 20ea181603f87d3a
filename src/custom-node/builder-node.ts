import { within } from '../layout/constraint.ts';
import type { Size } from '../node/geometry.ts';
import type { MouseEvent, TouchEvent } from '../node/input/events.ts';
import { COMPUTED_CALL, ifMentioned, leftOut } from '../values/strippable.ts';
import { warn } from '../values/report.ts';
import { px2vp } from '../values/units.ts';
import type { WrappedBuilder } from '../view/component/builder.ts';
import type { UIContext } from '../view/ui-context.ts';
import type { BuildOptions } from './builder-root.ts';
import { buildOf, BuilderContent, startBuild, updateBuild } from './builder-run.ts';
import type { FrameNode } from './frame-node.ts';
import { detachContent } from './hosting.ts';
import { postInput } from './post-input.ts';
import { showOnSurface } from './texture.ts';

export enum NodeRenderType {
  RENDER_TYPE_DISPLAY = 0,
  RENDER_TYPE_TEXTURE = 1,
}

export interface RenderOptions {
  /** The room, in px, in which the content is laid out until it has a parent. */
  selfIdealSize?: Size;
  /** With `RENDER_TYPE_TEXTURE`, the content is shown on the surface, and not where it is mounted. */
  type?: NodeRenderType;
  surfaceId?: string;
}

export enum CompetitionStrategy {
  DEFAULT = 0,
  /** Of the content's gestures and those of the real press, only the first to be recognised runs. */
  COMPETITION = 1,
}

/** Posted input brings the gestures with it, which most pages that have a BuilderNode can do without. */
const post: typeof postInput = (...args) => {
  const run = ifMentioned(
    ['postTouchEvent postInputEvent postInputEventWithStrategy', COMPUTED_CALL],
    postInput,
  );
  if (!run) warn(leftOut('postTouchEvent'));
  return run?.(...args) ?? false;
};

const renderOptions = /* @__PURE__ */ new WeakMap<BuilderContent, RenderOptions>();

function applyRenderOptions(holder: BuilderContent): void {
  const { selfIdealSize: size, type, surfaceId } = renderOptions.get(holder) ?? {};
  const face = buildOf(holder)?.face;
  if (!face) return;
  if (type === NodeRenderType.RENDER_TYPE_TEXTURE) showOnSurface(face, surfaceId ?? '');
  if (!size || face.parentNode) return;
  face.box.measure([within(px2vp(size.width) || 0), within(px2vp(size.height) || 0)], null);
  face.box.arrange();
}

abstract class NodeBuilder extends BuilderContent {
  constructor(_uiContext?: UIContext, options?: RenderOptions) {
    super();
    if (options) renderOptions.set(this, { ...options });
  }

  override get [Symbol.toStringTag](): string {
    return 'BuilderNode';
  }

  /** The root of what was built. It can be mounted, but not edited. */
  getFrameNode(): FrameNode | null {
    const handle = buildOf(this)?.handle;
    return handle && !handle.isDisposed() ? handle : null;
  }

  /** `x` and `y` are px from the corner of the content's parent. Returns whether a node was hit. */
  postTouchEvent(event: TouchEvent): boolean {
    return post(buildOf(this)?.face, event, 'parent');
  }

  /** `windowX` and `windowY` are px from the corner of the window. */
  postInputEvent(event: TouchEvent | MouseEvent): boolean {
    return post(buildOf(this)?.face, event, 'window');
  }

  postInputEventWithStrategy(
    event: TouchEvent | MouseEvent,
    competitionStrategy?: CompetitionStrategy,
  ): boolean {
    return post(
      buildOf(this)?.face,
      event,
      'window',
      competitionStrategy === CompetitionStrategy.COMPETITION,
    );
  }
}

/** Builds declarative content outside any page, as a node that the app mounts and moves itself. */
export class BuilderNode<Args extends unknown[] = unknown[]> extends NodeBuilder {
  build(builder: WrappedBuilder<Args>, arg?: Args[0], options?: BuildOptions): void {
    startBuild(this, builder, arg === undefined ? [] : [arg], options, false);
    applyRenderOptions(this);
  }

  /** Replaces the builder's argument. */
  update(arg: Args[0]): void {
    const before = buildOf(this)?.face;
    updateBuild(this, [arg]);
    if (buildOf(this)?.face !== before) applyRenderOptions(this);
  }
}

/** A BuilderNode for any number of arguments, which follows the state in them. */
export class ReactiveBuilderNode<Args extends unknown[] = unknown[]> extends NodeBuilder {
  build(builder: WrappedBuilder<Args>, config: BuildOptions, ...args: Args): void {
    startBuild(this, builder, args, config, true);
    applyRenderOptions(this);
  }

  /** Reads the arguments again, for changes that cannot be observed. */
  flushState(): void {
    updateBuild(this);
  }
}

abstract class BuiltComponent extends BuilderContent {
  override get [Symbol.toStringTag](): string {
    return 'ComponentContent';
  }

  /** Content that `addComponentContent` added leaves its parent, as on a device. */
  override dispose(): void {
    detachContent(this);
    super.dispose();
  }

  /** There is one kind of ArkTS here, so no content was ever converted from the other. */
  isTransferred(): boolean {
    return false;
  }
}

/** Declarative content as a value, for a dialog, a FrameNode or a native node to show. */
export class ComponentContent<T = object> extends BuiltComponent {
  constructor(
    _uiContext: UIContext,
    builder: WrappedBuilder<[]> | WrappedBuilder<[T]>,
    args?: T,
    options?: BuildOptions,
  ) {
    super();
    startBuild(this, builder, args === undefined ? [] : [args], options, false);
  }

  /** Replaces the builder's argument. */
  update(args: T): void {
    updateBuild(this, [args]);
  }
}

/** A ComponentContent for any number of arguments, which follows the state in them. */
export class ReactiveComponentContent<Args extends unknown[] = unknown[]> extends BuiltComponent {
  constructor(_uiContext: UIContext, builder: WrappedBuilder<Args>, config: BuildOptions, ...args: Args) {
    super();
    startBuild(this, builder, args, config, true);
  }

  /** Reads the arguments again, for changes that cannot be observed. */
  flushState(): void {
    updateBuild(this);
  }
}
