import type { Box } from '../layout/box.ts';
import { NO_INSETS, type Insets } from '../layout/constraint.ts';
import { roundToPixel, snappedLength } from '../layout/pixels.ts';
import { reportError } from '../values/report.ts';
import type { Values } from './attribute.ts';
import { noteAreaChange, queuePaint } from './frame.ts';
import type { ArkNode } from './node.ts';
import { reconcile } from './reconcile.ts';
import { addStyles } from './stylesheet.ts';

export enum Stale {
  Frame = 1,
  Children = 2,
  Content = 4,
  All = 7,
  Attributes = 8,
}

const NODE = Symbol('node');
const NO_DRIFT: readonly number[] = [0, 0, 0, 0];
const NO_ELEMENTS: readonly HTMLElement[] = [];

type Marked = EventTarget & { [NODE]?: ArkNode };

/** The node that an element paints. */
export function nodeOfElement(element: EventTarget | null): ArkNode | undefined {
  return (element as Marked | null)?.[NODE];
}

export function markElement(element: HTMLElement, node: ArkNode): void {
  (element as Marked)[NODE] = node;
}

export function nodeOfBox(box: Box): ArkNode {
  return box.host as ArkNode;
}

export function cssInsets({ top, right, bottom, left }: Insets): string {
  return `${top}px ${right}px ${bottom}px ${left}px`;
}

type Grouping = (parent: ArkNode, children: HTMLElement[]) => HTMLElement[];

let grouping: Grouping | undefined;
let banding: Grouping | undefined;

/** Lets fragments that have an element but no box, as ContentSlot does, put it around their children's. */
export function groupChildrenWith(group: Grouping): void {
  grouping = group;
}

/** Lets a long run of children be put in bands. See bands.ts. */
export function bandChildrenWith(band: Grouping): void {
  banding = band;
}

/** What has a node's element inside it, in place of the parent's own element. */
export interface Holder {
  memberPainted(member: ArkNode): void;
}

/** A node's element, what was last written to it, and what is out of date. It only writes the DOM. */
export class Painting {
  readonly element: HTMLElement;
  /** For a custom element's node: the slot that stands for it among its parent's children, and takes its frame. */
  projection: HTMLElement | null = null;
  holder: Holder | null = null;
  /** How far from its laid-out frame the node is shown while it glides there: x, y, width and height. */
  drift: readonly number[] = NO_DRIFT;
  private stale: number = Stale.All | Stale.Attributes;
  /** Null while every attribute is still to be painted. */
  private staleAttributes: string[] | null = null;
  private children = NO_ELEMENTS;
  private border = NO_INSETS;
  private left: number | null = 0;
  private top: number | null = 0;
  private width: number | null = null;
  private height: number | null = null;

  constructor(private readonly node: ArkNode) {
    const { className, spec } = node.type;
    if (spec.css) addStyles(spec.css);
    this.element = node.createElement();
    this.element.className = className;
    if (spec.role) this.element.setAttribute('role', spec.role);
    markElement(this.element, node);
  }

  invalidate(what: Stale): void {
    if (this.stale === 0) queuePaint(this);
    this.stale |= what;
  }

  invalidateAttribute(name: string): void {
    if (this.stale & Stale.Attributes) this.staleAttributes?.push(name);
    else this.staleAttributes = [name];
    this.invalidate(Stale.Attributes);
  }

  showThrough(projection: HTMLElement | null): void {
    for (const name of ['left', 'top', 'width', 'height']) this.element.style.removeProperty(name);
    this.projection?.remove();
    this.projection = projection;
    this.left = this.top = this.width = this.height = null;
    this.invalidate(Stale.Frame);
  }

  /** Returns what the parent shows for this node. */
  flush(): HTMLElement {
    const { node, stale, element } = this;
    const shown = this.projection ?? element;
    if (stale === 0 || node.disposed) return shown;
    this.stale = 0;
    try {
      if (stale & Stale.Frame && !node.type.spec.inline) this.paintFrame();
      if (stale & Stale.Content) node.paintContent?.(element);
      if (stale & Stale.Children && node.box.shown.length + node.children.length + this.children.length > 0) {
        const children = node.box.shown.map((child) => nodeOfBox(child).paint());
        const grouped = grouping?.(node, children) ?? children;
        this.setChildren(banding?.(node, grouped) ?? grouped);
      }
      if (stale & Stale.Attributes) this.paintAttributes();
      this.holder?.memberPainted(node);
    } catch (error) {
      reportError(error, 'painting', node.path);
    }
    return shown;
  }

  private setChildren(children: readonly HTMLElement[]): void {
    reconcile(this.node.container as HTMLElement, this.children, children);
    this.children = children;
  }

  private paintAttributes(): void {
    const { node } = this;
    for (const name of this.staleAttributes ?? Object.keys(node.props)) {
      node.type
        .declarationOf(name)
        ?.paint?.(node as never, this.element, (node.props as Values)[name] as never);
    }
    // A control inside a disabled parent is disabled too, with no attribute of its own to say so.
    if (!this.staleAttributes && node.isNativeControl && !node.isEnabled)
      node.control?.setAttribute('disabled', '');
    this.staleAttributes = null;
  }

  private paintFrame(): void {
    const { box } = this.node;
    const { style } = this.element;
    const { drift } = this;
    // CSS positions from inside the parent's border, and layout from outside it.
    const origin = box.parent ? nodeOfBox(box.parent).childOrigin : NO_INSETS;
    const left = roundToPixel(box.x) - origin.left + drift[0];
    const top = roundToPixel(box.y) - origin.top + drift[1];
    const width = Math.max(0, snappedLength(box.x, box.width) + drift[2]);
    const height = Math.max(0, snappedLength(box.y, box.height) + drift[3]);
    const outer = this.projection?.style ?? style;
    if (left !== this.left) outer.left = `${(this.left = left)}px`;
    if (top !== this.top) outer.top = `${(this.top = top)}px`;
    if (outer !== style) Object.assign(outer, { width: `${width}px`, height: `${height}px` });
    if (width !== this.width) style.width = `${(this.width = width)}px`;
    if (height !== this.height) style.height = `${(this.height = height)}px`;
    if (box.border !== this.border) style.borderWidth = cssInsets((this.border = box.border));
    noteAreaChange();
  }
}
