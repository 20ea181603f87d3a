import { topLeftLayout } from '../layout/stack.ts';
import { message, warn } from '../values/report.ts';
import { callback } from '../values/takes.ts';
import { attribute, takingFunction, type Attribute, type TakingFunction } from './attribute.ts';
import { buildInto, outsideBuild } from './cursor.ts';
import { UNSET } from './initial.ts';
import { NodeType } from './node-type.ts';
import { ArkNode } from './node.ts';

/** A builder given as an argument: `this.header`, `this.header(item)` or `() => { this.header() }`. */
export type CustomBuilder = () => void;

export const parseBuilder = callback<CustomBuilder>;

/** An option or attribute that takes a builder. The node shows it from its `propChanged`. */
export const builderAttribute: TakingFunction<
  Attribute<[builder: CustomBuilder | undefined], CustomBuilder | undefined>
> = /* @__PURE__ */ takingFunction(/* @__PURE__ */ attribute(parseBuilder, UNSET));

const slotType = /* @__PURE__ */ new NodeType({
  name: 'Slot',
  attributes: {},
  layout: topLeftLayout,
  unnamed: true,
});

const gaveText = /* @__PURE__ */ message(
  'builder_text',
  'A builder returned text, which is not shown.',
  'A function is a builder here. For text that changes, pass computed(() => …).',
);

/** A box for what a builder argument makes, such as a header. It is not one of its parent's items. */
export class SlotNode extends ArkNode {
  private builder: CustomBuilder | undefined;

  constructor(parent: ArkNode) {
    super(slotType, parent);
    parent.insert(this);
  }

  get isEmpty(): boolean {
    return this.builder === undefined;
  }

  /** Builds the content afresh, unless the builder is the one that is shown. */
  show(builder: CustomBuilder | undefined): void {
    if (builder === this.builder) return;
    this.builder = builder;
    this.disposeChildren();
    this.box.parent?.invalidate();
    if (!builder) return;
    const build = (): void => void (typeof builder() === 'string' && warn(gaveText, this.path));
    outsideBuild(() => buildInto(this, build));
  }
}
