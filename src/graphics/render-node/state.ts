import { argbToCss, cssToArgb, type CssColor } from '../../values/color.ts';
import { BorderStyle } from '../../values/enums/paint.ts';
import { target } from '../../values/environment.ts';
import { LengthMetricsUnit } from '../../values/length.ts';
import { currentMotion, flights, setAnimatable } from '../../values/motion.ts';
import type { DrawContext } from '../drawing/draw-context.ts';
import type { Raster } from '../gpu/raster.ts';
import type { Look } from './look.ts';
import type { ShapeClip, ShapeMask, Stencil } from './shapes.ts';
import { IDENTITY_4, mapEdges } from './values.ts';
import type { Corners, Edges, Vector2, Vector3 } from './values.ts';

type VectorName = 'position' | 'size' | 'pivot' | 'scale' | 'translation' | 'shadowOffset';
type ColorName = 'backgroundColor' | 'shadowColor' | 'borderColor';
export type BlurName = `${'background' | 'content' | 'foreground'}Blur`;
type AnimatedName =
  | BlurName
  | VectorName
  | ColorName
  | `shadow${'Alpha' | 'Elevation' | 'Radius'}`
  | `border${'Width' | 'Radius'}`
  | 'opacity'
  | 'rotation'
  | 'transform';
type SwitchName = 'clipToFrame' | 'markNodeGroup' | 'lengthMetricsUnit' | 'borderStyle' | 'mask' | 'clip';
export type PropertyName = AnimatedName | SwitchName;

/** Hears of changes to the tree below a FrameNode's RenderNode. */
export interface RootListener {
  /** `name` is given for a property of the root itself. */
  changed(name?: PropertyName): void;
  /** Whether its FrameNode has a parent. */
  readonly isMounted: boolean;
  /** Throws if the FrameNode that another root belongs to cannot go below this one. */
  checkGuest(guest: RootListener): void;
  /** Shows, or stops showing, that FrameNode. */
  host(guest: RootListener, shown: boolean): void;
}

// Nodes share these until they are given their own. Moving many nodes is bound by how much memory each takes.
const ZERO: Vector3 = { x: 0, y: 0, z: 0 };
const NO_OFFSET: Vector2 = { x: 0, y: 0 };
const MIDDLE: Vector2 = { x: 0.5, y: 0.5 };
const UNSCALED: Vector2 = { x: 1, y: 1 };
const NO_EDGES: Edges<number> = { left: 0, top: 0, right: 0, bottom: 0 };
const NO_CORNERS: Corners<number> = { topLeft: 0, topRight: 0, bottomLeft: 0, bottomRight: 0 };
const BLACK_EDGES = /* @__PURE__ */ mapEdges(NO_EDGES, () => 0xff000000);
const SOLID_EDGES = /* @__PURE__ */ mapEdges(NO_EDGES, () => BorderStyle.Solid);

export const clipsByDefault = (): boolean => target.api >= 12;

/** A node writes into its vectors, so it shares none with an animation. */
const copyOf = (value: unknown): unknown =>
  typeof value !== 'object' || Array.isArray(value) ? value : { ...value };

/** Animations blend colours as text, since a number would be blended as a whole. */
function toAnimated(name: AnimatedName, value: unknown): unknown {
  if (name === 'borderColor') return mapEdges(value as Edges<number>, argbToCss);
  return name.endsWith('Color') ? argbToCss(value as number) : copyOf(value);
}

function fromAnimated(name: AnimatedName, value: unknown): unknown {
  if (name === 'borderColor') return mapEdges(value as Edges<CssColor>, cssToArgb);
  return name.endsWith('Color') ? cssToArgb(value as CssColor) : copyOf(value);
}

/** What a RenderNode shows now. It is apart from the node, so that no subclass's field can clash with it. */
export class NodeState {
  parent: NodeState | null = null;
  children: NodeState[] = [];
  listener: RootListener | null = null;
  /** The app has let go of the node, which still shows for as long as it has a parent. */
  released = false;
  label = '';

  position: Vector2 = { x: 0, y: 0 };
  size: Vector2 = { x: 0, y: 0 };
  backgroundColor = 0;
  opacity = 1;
  clipToFrame = clipsByDefault();
  markNodeGroup = false;
  lengthMetricsUnit = LengthMetricsUnit.DEFAULT;
  pivot = MIDDLE;
  scale = UNSCALED;
  translation = NO_OFFSET;
  rotation = ZERO;
  transform = IDENTITY_4;
  shadowColor = 0;
  shadowOffset = NO_OFFSET;
  shadowAlpha = 0;
  shadowElevation = 0;
  shadowRadius = 0;
  backgroundBlur = 0;
  contentBlur = 0;
  foregroundBlur = 0;
  borderStyle = SOLID_EDGES;
  borderWidth = NO_EDGES;
  borderColor = BLACK_EDGES;
  borderRadius = NO_CORNERS;
  shapeMask: ShapeMask | undefined;
  shapeClip: ShapeClip | undefined;
  mask: Stencil | null = null;
  clip: Stencil | null = null;

  // Most nodes never have these set, and are recorded by a shorter way.
  transformed = false;
  decorated = false;
  look: Look | null = null;
  content: Raster | null = null;
  contentStale = true;
  private animated = false;

  constructor(readonly node: { draw?(context: DrawContext): void }) {}

  /** The value that was set, which an animation may not have reached yet. */
  get<Name extends AnimatedName>(name: Name): this[Name] {
    const flight = this.animated ? flights.get(this)?.get(name) : undefined;
    return flight ? (fromAnimated(name, flight.target) as this[Name]) : this[name];
  }

  set<Name extends AnimatedName>(name: Name, value: this[Name]): void {
    if (!this.animates()) return this.write(name, value);
    this.animated = true;
    setAnimatable(this, name, toAnimated(name, this[name]), toAnimated(name, value), (shown) =>
      this.write(name, fromAnimated(name, shown) as this[Name]),
    );
  }

  /** Writes into `vector`, which is the property's present value, so that moving a node allocates nothing. */
  setVector(name: VectorName, vector: Vector2, x: number, y: number): void {
    const shared = vector === NO_OFFSET || vector === MIDDLE || vector === UNSCALED;
    if (shared || this.animates()) return this.set(name, { x, y });
    // A root takes its frame from layout until it is given one, even one of zeros.
    if (vector.x === x && vector.y === y && !this.listener) return;
    vector.x = x;
    vector.y = y;
    this.changed(name);
  }

  setRotation(x: number, y: number, z: number): void {
    if (this.rotation === ZERO || this.animates()) return this.set('rotation', { x, y, z });
    const { rotation } = this;
    if (rotation.x === x && rotation.y === y && rotation.z === z) return;
    rotation.x = x;
    rotation.y = y;
    rotation.z = z;
    this.changed('rotation');
  }

  write<Name extends PropertyName>(name: Name, value: this[Name]): void {
    if (this[name] === value && !this.listener) return;
    this[name] = value;
    this.changed(name);
  }

  /** That of the nearest FrameNode's own RenderNode, from this node up. */
  get root(): RootListener | null {
    let { listener, parent } = this;
    while (!listener && parent) ({ listener, parent } = parent);
    return listener;
  }

  /** Asks for the tree that the node is in to be drawn again. */
  redraw(): void {
    this.root?.changed();
  }

  private animates(): boolean {
    if (this.animated && !flights.get(this)?.size) this.animated = false;
    return this.animated || currentMotion() !== null;
  }

  private changed(name: PropertyName): void {
    switch (name) {
      case 'position':
      case 'size':
      case 'backgroundColor':
      case 'opacity':
      case 'clipToFrame':
      case 'markNodeGroup':
        break;
      case 'backgroundBlur':
      case 'contentBlur':
      case 'foregroundBlur':
        this.decorated = true;
        break;
      case 'pivot':
      case 'scale':
      case 'translation':
      case 'rotation':
      case 'transform':
        this.transformed = true;
        break;
      default:
        this.decorated ||= name !== 'lengthMetricsUnit';
        this.look = null;
    }
    if (this.listener) this.listener.changed(name);
    else this.redraw();
  }
}
