// A long run of children is shown in bands, which the browser neither styles, lays out nor paints while
// they are far from the screen. They stay in the DOM, for find-in-page, focus and screen readers.
import type { ArkNode } from './node.ts';
import { bandChildrenWith, nodeOfElement, type Holder } from './painting.ts';
import { insert, reconcile } from './reconcile.ts';
import { addStyles } from './stylesheet.ts';

const FEWEST_CHILDREN = 128;
const BAND_LENGTH = 32;

// `content-visibility` clips, so it is used only where the clip can be moved well out of the way.
const RULES = `
.ark-band{position:absolute;pointer-events:none}
.ark-band>div{position:absolute;pointer-events:auto}
@supports(overflow-clip-margin:1px){.ark-band:not([data-open]){content-visibility:auto;overflow-clip-margin:800px}}`;

/** Whether a node may be painted far from its frame, or above its neighbours. */
function strays({ props, painting }: ArkNode): boolean {
  const { zIndex, translate, transform, scale, rotate } = props;
  return Boolean(zIndex || translate || transform || scale || rotate || painting?.drift.some(Boolean));
}

class Band implements Holder {
  readonly element = document.createElement('div');
  /** Cancels the band's own offset, so that members keep their parent's coordinates. */
  readonly content = this.element.appendChild(document.createElement('div'));
  members: ArkNode[] = [];
  private painted: HTMLElement[] = [];
  private frame = '';

  constructor(readonly parent: ArkNode) {
    addStyles(RULES);
    this.element.className = 'ark-band';
  }

  memberPainted(member: ArkNode): void {
    if (strays(member)) this.element.toggleAttribute('data-open', true);
  }

  /** Takes over members from elsewhere before their old place drops them, which would end their focus. */
  gather(): void {
    for (const member of this.members) {
      const painting = member.ensurePainting();
      if (painting.element.parentNode === this.content) continue;
      painting.holder = this;
      this.memberPainted(member);
      if (!painting.element.isConnected) continue;
      if (!this.element.isConnected) this.parent.container?.append(this.element);
      insert(this.content, painting.element, null);
    }
  }

  paint(): void {
    const elements = this.members.map((member) => member.element as HTMLElement);
    reconcile(this.content, this.painted, elements);
    this.painted = elements;

    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const { box } of this.members) {
      left = Math.min(left, Math.floor(box.x));
      top = Math.min(top, Math.floor(box.y));
      right = Math.max(right, box.x + box.width);
      bottom = Math.max(bottom, box.y + box.height);
    }
    const size = `width:${right - left}px;height:${bottom - top}px`;
    const origin = this.parent.childOrigin;
    left -= origin.left;
    top -= origin.top;
    const frame = `left:${left}px;top:${top}px;${size}`;
    if (frame === this.frame) return;
    this.element.style.cssText = this.frame = frame;
    this.content.style.cssText = `left:${-left}px;top:${-top}px`;
  }
}

function bandOf(parent: ArkNode, element: HTMLElement | undefined): Band | undefined {
  const holder = nodeOfElement(element ?? null)?.painting?.holder;
  return holder instanceof Band && holder.parent === parent ? holder : undefined;
}

/** Children stay in the band they are in where they can, so that a small change touches few bands. */
function intoBands(parent: ArkNode, children: HTMLElement[]): HTMLElement[] {
  // A component with a node class of its own may rely on where its children's elements are.
  if (parent.type.spec.node) return children;
  if (children.length < FEWEST_CHILDREN && !children.some((child) => bandOf(parent, child))) return children;

  const { container } = parent;
  const shown: HTMLElement[] = [];
  const bands = new Set<Band>();
  let current: Band | undefined;
  children.forEach((child, index) => {
    const node = nodeOfElement(child);
    if (!node || child.parentNode === container) {
      shown.push(child);
      current = undefined;
      return;
    }
    const old = bandOf(parent, child);
    // A lone member has moved away from its band, and does not bring the band along.
    const resumes = old && !bands.has(old) && (!current || old === bandOf(parent, children[index + 1]));
    if (resumes || !current || current.members.length >= (old ? 2 * BAND_LENGTH : BAND_LENGTH)) {
      current = resumes ? old : new Band(parent);
      current.members = [];
      bands.add(current);
      shown.push(current.element);
    }
    current.members.push(node);
  });
  for (const band of bands) band.gather();
  for (const band of bands) band.paint();
  return shown;
}

/** Called by what scrolls, since only there is a run of children much longer than the screen. */
export function useBands(): void {
  bandChildrenWith(intoBands);
}
