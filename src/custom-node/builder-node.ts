import { within } from '../layout/constraint.ts';
import type { Size } from '../node/geometry.ts';
import type { MouseEvent, TouchEvent } from '../node/input/events.ts';
import { warnUnsupported } from '../values/report.ts';
import { px2vp } from '../values/units.ts';
import type { WrappedBuilder } from '../view/component/builder.ts';
import type { UIContext } from '../view/ui-context.ts';
import type { BuildOptions } from './builder-root.ts';
import { buildOf, BuilderContent, startBuild, updateBuild, type Build } from './builder-run.ts';
import type { FrameNode } from './frame-node.ts';
import { postInput } from './post-input.ts';

export enum NodeRenderType {
  RENDER_TYPE_DISPLAY = 0,
  RENDER_TYPE_TEXTURE = 1,
}

export interface RenderOptions {
  /** The room, in px, in which the content is laid out until it has a parent. */
  selfIdealSize?: Size;
  type?: NodeRenderType;
  surfaceId?: string;
}

const idealSizes = /* @__PURE__ */ new WeakMap<BuilderContent, Size>();

function layOutAlone(holder: BuilderContent, { face }: Build): void {
  const size = idealSizes.get(holder);
  if (!size || !face) return;
  face.box.measure([within(px2vp(size.width) || 0), within(px2vp(size.height) || 0)], null);
  face.box.arrange();
}

abstract class NodeBuilder extends BuilderContent {
  constructor(_uiContext?: UIContext, options?: RenderOptions) {
    super();
    if (options?.selfIdealSize) idealSizes.set(this, options.selfIdealSize);
    if (options?.type === NodeRenderType.RENDER_TYPE_TEXTURE)
      warnUnsupported('Rendering a BuilderNode to a texture');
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
    return postInput(buildOf(this)?.face, event, 'parent');
  }

  /** `windowX` and `windowY` are px from the corner of the window. */
  postInputEvent(event: TouchEvent | MouseEvent): boolean {
    return postInput(buildOf(this)?.face, event, 'window');
  }

  postInputEventWithStrategy(event: TouchEvent | MouseEvent, competitionStrategy?: number): boolean {
    if (competitionStrategy) warnUnsupported("postInputEventWithStrategy's competition between gestures");
    return this.postInputEvent(event);
  }
}

/** Builds declarative content outside any page, as a node that the app mounts and moves itself. */
export class BuilderNode<Args extends unknown[] = unknown[]> extends NodeBuilder {
  build(builder: WrappedBuilder<Args>, arg?: Args[0], options?: BuildOptions): void {
    layOutAlone(this, startBuild(this, builder, arg === undefined ? [] : [arg], options, false));
  }

  /** Replaces the builder's argument. */
  update(arg: Args[0]): void {
    updateBuild(this, [arg]);
  }
}

/** A BuilderNode for any number of arguments, which follows the state in them. */
export class ReactiveBuilderNode<Args extends unknown[] = unknown[]> extends NodeBuilder {
  build(builder: WrappedBuilder<Args>, config: BuildOptions, ...args: Args): void {
    layOutAlone(this, startBuild(this, builder, args, config, true));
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
