import { BorderStyle } from '../../values/enums/paint.ts';
import { LengthMetricsUnit } from '../../values/length.ts';
import { warnUnsupported } from '../../values/report.ts';
import type { DrawContext } from '../drawing/draw-context.ts';
import { ShapeClip, ShapeMask, stencilOf } from './shapes.ts';
import { clipsByDefault, NodeState, type BlurName } from './state.ts';
import { colorOr, IDENTITY_4, lengthOf, mapCorners, mapEdges } from './values.ts';
import { numberOr, shareOr, type Corners, type Edges, type Frame } from './values.ts';
import type { Blur, Vector2, Vector3 } from './values.ts';

interface Size {
  width: number;
  height: number;
}

export const STATE = /* @__PURE__ */ Symbol('state');

const lent = /* @__PURE__ */ new WeakMap<object, Map<string, object>>();

/** As on a device, a border's getter gives one object until the next assignment. Changing it draws nothing. */
function lend<Parts extends object>(node: object, name: string, parts: Parts): Parts {
  const copies = lent.get(node) ?? new Map<string, object>();
  if (!copies.has(name)) lent.set(node, copies.set(name, { ...parts }));
  return copies.get(name) as Parts;
}

function setBlur(
  state: NodeState,
  name: BlurName,
  value: (Blur & { grayscale?: number[] }) | undefined,
): void {
  if (value?.grayscale?.some(Boolean)) warnUnsupported(`The 'grayscale' option of RenderNode.${name}`);
  state.set(name, lengthOf(value?.radius));
}

/** A getter gives what was set, or the default after an invalid value. Colours are 0xAARRGGBB. */
export abstract class RenderProperties {
  readonly [STATE]: NodeState = new NodeState(this);

  abstract draw(context: DrawContext): void;

  /** Names the node in error messages. */
  get label(): string {
    return this[STATE].label;
  }

  set label(value: string) {
    this[STATE].label = typeof value === 'string' ? value : '';
  }

  /** The unit of the frame, the border and the shadow's offset: vp by default. */
  get lengthMetricsUnit(): LengthMetricsUnit {
    return this[STATE].lengthMetricsUnit;
  }

  set lengthMetricsUnit(value: LengthMetricsUnit) {
    this[STATE].write(
      'lengthMetricsUnit',
      value === LengthMetricsUnit.PX ? value : LengthMetricsUnit.DEFAULT,
    );
  }

  get position(): Vector2 {
    return { ...this[STATE].get('position') };
  }

  set position(value: Vector2) {
    const state = this[STATE];
    state.setVector('position', state.position, numberOr(value?.x, 0), numberOr(value?.y, 0));
  }

  get size(): Size {
    const { x, y } = this[STATE].get('size');
    return { width: x, height: y };
  }

  set size(value: Size) {
    const state = this[STATE];
    state.setVector('size', state.size, lengthOf(value?.width), lengthOf(value?.height));
  }

  get frame(): Frame {
    return { ...this.position, ...this.size };
  }

  set frame(value: Frame) {
    this.position = value;
    this.size = value;
  }

  get backgroundColor(): number {
    return this[STATE].get('backgroundColor');
  }

  set backgroundColor(value: number) {
    this[STATE].set('backgroundColor', colorOr(value, 0));
  }

  get opacity(): number {
    return this[STATE].get('opacity');
  }

  set opacity(value: number) {
    this[STATE].set('opacity', shareOr(value, 1));
  }

  /** Cuts the drawing and the children to the frame. True by default. */
  get clipToFrame(): boolean {
    return this[STATE].clipToFrame;
  }

  set clipToFrame(value: boolean) {
    this[STATE].write('clipToFrame', typeof value === 'boolean' ? value : clipsByDefault());
  }

  /** Applies the opacity to the node and its children as one picture, and not to each part. */
  get markNodeGroup(): boolean {
    return this[STATE].markNodeGroup;
  }

  set markNodeGroup(value: boolean) {
    this[STATE].write('markNodeGroup', value === true);
  }

  /** What the node scales and turns about, as shares of its size. */
  get pivot(): Vector2 {
    return { ...this[STATE].get('pivot') };
  }

  set pivot(value: Vector2) {
    const state = this[STATE];
    state.setVector('pivot', state.pivot, numberOr(value?.x, 0.5), numberOr(value?.y, 0.5));
  }

  get scale(): Vector2 {
    return { ...this[STATE].get('scale') };
  }

  set scale(value: Vector2) {
    const state = this[STATE];
    state.setVector('scale', state.scale, numberOr(value?.x, 1), numberOr(value?.y, 1));
  }

  /** In px. */
  get translation(): Vector2 {
    return { ...this[STATE].get('translation') };
  }

  set translation(value: Vector2) {
    const state = this[STATE];
    state.setVector('translation', state.translation, numberOr(value?.x, 0), numberOr(value?.y, 0));
  }

  /** Degrees about each axis. */
  get rotation(): Vector3 {
    return { ...this[STATE].get('rotation') };
  }

  set rotation(value: Vector3) {
    this[STATE].setRotation(numberOr(value?.x, 0), numberOr(value?.y, 0), numberOr(value?.z, 0));
  }

  /** Sixteen numbers, column by column, with translations in px. */
  get transform(): number[] {
    return [...this[STATE].get('transform')];
  }

  set transform(value: number[]) {
    this[STATE].set(
      'transform',
      IDENTITY_4.map((entry, index) => numberOr(value?.[index], entry)),
    );
  }

  get shadowColor(): number {
    return this[STATE].get('shadowColor');
  }

  set shadowColor(value: number) {
    this[STATE].set('shadowColor', colorOr(value, 0));
  }

  get shadowOffset(): Vector2 {
    return { ...this[STATE].get('shadowOffset') };
  }

  set shadowOffset(value: Vector2) {
    const state = this[STATE];
    state.setVector('shadowOffset', state.shadowOffset, numberOr(value?.x, 0), numberOr(value?.y, 0));
  }

  /** Above 0, it takes the place of the shadow colour's own alpha. */
  get shadowAlpha(): number {
    return this[STATE].get('shadowAlpha');
  }

  set shadowAlpha(value: number) {
    this[STATE].set('shadowAlpha', shareOr(value, 0));
  }

  /** How high the node floats, in px. Above 0, it takes the place of the radius. */
  get shadowElevation(): number {
    return this[STATE].get('shadowElevation');
  }

  set shadowElevation(value: number) {
    this[STATE].set('shadowElevation', lengthOf(value));
  }

  /** The blur, in px. */
  get shadowRadius(): number {
    return this[STATE].get('shadowRadius');
  }

  set shadowRadius(value: number) {
    this[STATE].set('shadowRadius', lengthOf(value));
  }

  get borderStyle(): Edges<BorderStyle> {
    return lend(this, 'borderStyle', this[STATE].borderStyle);
  }

  set borderStyle(value: Edges<BorderStyle>) {
    lent.get(this)?.delete('borderStyle');
    this[STATE].write(
      'borderStyle',
      mapEdges(value, (style) => (numberOr(style, -1) in BorderStyle ? style : BorderStyle.Solid)),
    );
  }

  get borderWidth(): Edges<number> {
    return lend(this, 'borderWidth', this[STATE].get('borderWidth'));
  }

  set borderWidth(value: Edges<number>) {
    lent.get(this)?.delete('borderWidth');
    this[STATE].set('borderWidth', mapEdges(value, lengthOf));
  }

  get borderColor(): Edges<number> {
    return lend(this, 'borderColor', this[STATE].get('borderColor'));
  }

  set borderColor(value: Edges<number>) {
    lent.get(this)?.delete('borderColor');
    this[STATE].set(
      'borderColor',
      mapEdges(value, (color) => colorOr(color, 0xff000000)),
    );
  }

  get borderRadius(): Corners<number> {
    return lend(this, 'borderRadius', this[STATE].get('borderRadius'));
  }

  set borderRadius(value: Corners<number>) {
    lent.get(this)?.delete('borderRadius');
    this[STATE].set('borderRadius', mapCorners(value, lengthOf));
  }

  get shapeMask(): ShapeMask {
    return this[STATE].shapeMask ?? new ShapeMask();
  }

  set shapeMask(value: ShapeMask) {
    const state = this[STATE];
    state.shapeMask = value instanceof ShapeMask ? value : undefined;
    state.write('mask', stencilOf(state.shapeMask));
  }

  get shapeClip(): ShapeClip {
    return this[STATE].shapeClip ?? new ShapeClip();
  }

  set shapeClip(value: ShapeClip) {
    const state = this[STATE];
    state.shapeClip = value instanceof ShapeClip ? value : undefined;
    state.write('clip', stencilOf(state.shapeClip));
  }

  /** Blurs what is behind the node. */
  get backgroundBlur(): Blur {
    return { radius: this[STATE].get('backgroundBlur') };
  }

  set backgroundBlur(value: Blur | undefined) {
    setBlur(this[STATE], 'backgroundBlur', value);
  }

  /** Blurs the node inside its frame, all but its border. */
  get contentBlur(): Blur {
    return { radius: this[STATE].get('contentBlur') };
  }

  set contentBlur(value: Blur | undefined) {
    setBlur(this[STATE], 'contentBlur', value);
  }

  /** Blurs the whole node, which spreads past its frame. */
  get foregroundBlur(): Blur {
    return { radius: this[STATE].get('foregroundBlur') };
  }

  set foregroundBlur(value: Blur | undefined) {
    setBlur(this[STATE], 'foregroundBlur', value);
  }
}
