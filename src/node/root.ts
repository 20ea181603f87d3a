import type { Constraint } from '../layout/constraint.ts';
import { topLeftLayout } from '../layout/stack.ts';
import type { Owner } from '../state/owner.ts';
import { universalAttributes } from './attributes/index.ts';
import { inLayout, noteStructureChange, requestFrame } from './frame.ts';
import { NodeType } from './node-type.ts';
import { ArkNode } from './node.ts';
import { roots, watchScreen } from './screen.ts';

const rootType = /* @__PURE__ */ new NodeType({
  name: 'root',
  attributes: universalAttributes,
  layout: topLeftLayout,
  unnamed: true,
});

/** The top of a tree that is on screen: a plain box that aligns top-left. Its host supplies the room. */
export class RootNode extends ArkNode {
  /** Set where the app is the page, and the document scrolls it. */
  declare isDocument?: boolean;
  private room: Constraint | null = null;

  constructor(
    /** Called after each layout, in which the host may read the root's size. */
    private readonly laidOut?: () => void,
    owner: Owner | null = null,
    /** Called before each layout, in which the host may ask the root what size it would like. */
    private readonly willLayOut?: () => void,
  ) {
    super(rootType, owner);
    watchScreen();
    roots.add(this);
  }

  resize(room: Constraint): void {
    this.room = room;
    this.layoutNeeded();
  }

  override layoutNeeded(): void {
    inLayout(this.layOut);
  }

  /** Lays the tree out now, for callers that cannot wait for the frame. */
  readonly layOut = (): void => {
    if (this.disposed || !this.room) return;
    this.willLayOut?.();
    this.box.measure(this.room, null);
    this.box.arrange();
    this.laidOut?.();
  };

  override dispose(): void {
    super.dispose();
    roots.delete(this);
    this.element?.remove();
    // Nodes that it only hosted live on, and have yet to hear that they are detached.
    noteStructureChange();
    requestFrame();
  }
}
