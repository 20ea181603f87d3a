import type { Area } from '../graphics/gpu/area.ts';
import { shadowOf } from '../graphics/render-node/look.ts';
import { STATE } from '../graphics/render-node/properties.ts';
import { RenderNode, takeOut } from '../graphics/render-node/render-node.ts';
import { Scene, type SceneHost } from '../graphics/render-node/scene.ts';
import type { NodeState, PropertyName, RootListener } from '../graphics/render-node/state.ts';
import { matrixAttribute } from '../graphics/render-node/transform.ts';
import { mapCorners, mapEdges, unitLength } from '../graphics/render-node/values.ts';
import type { LayoutAlgorithm } from '../layout/box.ts';
import { hug, insetSum, X, Y } from '../layout/constraint.ts';
import { display } from '../layout/pixels.ts';
import { topLeftLayout } from '../layout/stack.ts';
import { inDraw, inLayout, trackLoad } from '../node/frame.ts';
import { paintedSize } from '../node/geometry.ts';
import { listen } from '../node/listeners.ts';
import type { ArkNode } from '../node/node.ts';
import { rootOf } from '../node/screen.ts';
import { argbToCss } from '../values/color.ts';
import { LengthMetricsUnit } from '../values/length.ts';
import { withMotion } from '../values/motion.ts';
import type { CommonAttribute } from '../view/common.ts';
import { runHook } from '../view/scope.ts';
import { unitOf } from './hosting.ts';
import { Guests } from './render-guests.ts';
import { maskOf } from './render-shapes.ts';

/** ArkUI's colour text. As a number, a colour with no alpha would be taken for an opaque one. */
const colorText = (argb: number): string => `#${argb.toString(16).padStart(8, '0')}`;

function hugging(extent: () => readonly number[]): LayoutAlgorithm {
  return {
    ...topLeftLayout,
    measure(box, own) {
      topLeftLayout.measure(box, own);
      const [width, height] = ([X, Y] as const).map((dim) =>
        Math.max(box.size(dim), hug(own[dim], extent()[dim] + insetSum(box.frame, dim))),
      );
      box.setSize(width, height);
    },
  };
}

/**
 * A FrameNode's own RenderNode. Its properties become the node's attributes, so that they reach the
 * FrameNode's children too. Its RenderNode children are drawn on a canvas below those.
 */
class RenderRoot implements RootListener, SceneHost {
  readonly renderNode = new RenderNode();
  readonly inDraw = inDraw;
  readonly trackLoad = trackLoad;
  readonly guard = (doing: string, run: () => void): void => void runHook(this.node, doing, run);
  private readonly state: NodeState = this.renderNode[STATE];
  private readonly scene = new Scene(this.state, this);
  private readonly given = new Set<PropertyName>();
  private guests: Guests | undefined;
  private placed = '';
  private mask = '';
  private hugIsDue = false;
  private extent = [0, 0];

  constructor(private readonly node: ArkNode) {
    this.state.listener = this;
    this.state.clipToFrame = false;
    if (node.box.algorithm === topLeftLayout) node.box.algorithm = hugging(() => this.extent);
    const paintContent = node.paintContent?.bind(node);
    node.paintContent = (element) => {
      paintContent?.(element);
      if (this.state.transformed) this.writeTransform();
      this.scene.view.invalidate();
    };
    // A tree that is off screen holds no textures, so that an app may simply forget it.
    for (const event of ['onAttach', 'onDetach']) listen(node, event, RenderRoot, () => this.changed());
    node.onDispose(() => {
      takeOut(this.state);
      this.renderNode.clearChildren();
      this.renderNode.dispose();
    });
  }

  get path(): string {
    return this.node.path;
  }

  changed(name?: PropertyName): void {
    if (name && !this.node.disposed) withMotion(null, () => this.write(name));
    this.scene.view.invalidate();
    if (!this.hugIsDue) inLayout(this.hugChildren);
    this.hugIsDue = true;
  }

  get isMounted(): boolean {
    return unitOf(this.node).parent !== null;
  }

  checkGuest({ node }: RenderRoot): void {
    (this.guests ??= new Guests(this.node)).check(node);
  }

  host({ node, state }: RenderRoot, shown: boolean): void {
    if (shown) this.guests?.add(node, state);
    else this.guests?.remove(node);
  }

  /** As on a device, a FrameNode with no size of its own is as large as its largest RenderNode. */
  private readonly hugChildren = (): void => {
    const { node, state } = this;
    this.hugIsDue = false;
    this.guests?.follow();
    if (node.props.width !== undefined && node.props.height !== undefined) return;
    let [width, height] = [0, 0];
    for (const { size, lengthMetricsUnit } of state.children) {
      const unit = lengthMetricsUnit === LengthMetricsUnit.PX ? display.density : 1;
      [width, height] = [Math.max(width, size.x / unit), Math.max(height, size.y / unit)];
    }
    if (width === this.extent[X] && height === this.extent[Y]) return;
    this.extent = [width, height];
    node.box.invalidate();
  };

  measure(): ReturnType<SceneHost['measure']> {
    const { node } = this;
    if (node.disposed || !node.element || !rootOf(node)) return null;
    return { ...paintedSize(node), density: display.density, isMasked: this.maskElement(node.element) };
  }

  place(canvas: HTMLElement, { left, top, right, bottom }: Area): void {
    const { element, box } = this.node;
    if (element && canvas.parentNode !== element) {
      // Above what onDraw paints, and below the children.
      const above = [...element.children].find(
        (child) => !child.matches('.ark-panes,canvas:not([data-ark-layer=front])'),
      );
      element.insertBefore(canvas, above ?? null);
    }
    const [x, y, width, height] = [left, top, right - left, bottom - top].map((px) => px / display.density);
    const place = `left:${x - box.border.left}px;top:${y - box.border.top}px;width:${width}px;height:${height}px`;
    if (place !== this.placed) canvas.style.cssText += `;${(this.placed = place)}`;
  }

  placeBelow(panes: HTMLElement): void {
    const { element, box } = this.node;
    panes.className = 'ark-panes';
    panes.style.cssText = `position:absolute;left:${-box.border.left}px;top:${-box.border.top}px;pointer-events:none`;
    if (panes.parentNode === element) return;
    const { element: canvas } = this.scene.view;
    if (canvas.parentNode === element) canvas.before(panes);
    else element?.prepend(panes);
  }

  private write(name: PropertyName): void {
    const { node, state } = this;
    const attributes = node.type.chain(node) as unknown as CommonAttribute;
    const unit = state.lengthMetricsUnit === LengthMetricsUnit.PX ? display.density : 1;
    const toVp = (length: number): number => length / unit;
    const blur = (): unknown => attributes.blur(Math.hypot(state.contentBlur, state.foregroundBlur));
    const writers: Partial<Record<PropertyName, () => unknown>> = {
      position: () => attributes.position({ x: toVp(state.position.x), y: toVp(state.position.y) }),
      size: () => attributes.width(toVp(state.size.x)).height(toVp(state.size.y)),
      backgroundColor: () => attributes.backgroundColor(colorText(state.backgroundColor)),
      backgroundBlur: () => attributes.backdropBlur(state.backgroundBlur),
      contentBlur: blur,
      foregroundBlur: blur,
      shadowOffset: () => this.writeShadow(),
      opacity: () => attributes.opacity(state.opacity),
      clipToFrame: () => attributes.clip(state.clipToFrame),
      borderStyle: () => attributes.borderStyle(state.borderStyle),
      borderWidth: () => attributes.borderWidth(mapEdges(state.borderWidth, toVp)),
      borderColor: () => attributes.borderColor(mapEdges(state.borderColor, colorText)),
      borderRadius: () => attributes.borderRadius(mapCorners(state.borderRadius, toVp)),
    };
    if (name === 'lengthMetricsUnit') for (const given of this.given) writers[given]?.();
    else if (name.startsWith('shadow')) this.writeShadow();
    else if (name in writers) writers[name]?.();
    else if (state.transformed) this.writeTransform();
    this.given.add(name);
  }

  /** A CSS mask cuts at the node's box as well, so it is used only where the scene's own would miss something. */
  private maskElement({ style }: HTMLElement): boolean {
    const { node, state } = this;
    const needsMask = node.children.length > 0 || node.props.backgroundColor !== undefined;
    const stencils = needsMask ? [state.mask, state.clip].filter((stencil) => stencil !== null) : [];
    const mask = maskOf(stencils, display.density);
    if (mask !== this.mask) style.mask = this.mask = mask;
    return mask !== '';
  }

  private writeShadow(): void {
    const shadow = shadowOf(this.state, unitLength(this.state, display.density));
    const [x, y, blur] = [shadow?.x, shadow?.y, shadow?.blur].map((px = 0) => px / display.density);
    this.node.setConstant('shadow', shadow && { x, y, blur, color: argbToCss(shadow.argb) });
  }

  private writeTransform(): void {
    const { width, height } = paintedSize(this.node);
    const matrix = matrixAttribute(this.state, width, height, display.density);
    if (String(matrix) !== String(this.node.props.transform)) this.node.setProp('transform', matrix);
  }
}

const roots = /* @__PURE__ */ new WeakMap<ArkNode, RenderRoot>();

export function renderNodeOf(node: ArkNode): RenderNode {
  const root = roots.get(node) ?? new RenderRoot(node);
  roots.set(node, root);
  return root.renderNode;
}
