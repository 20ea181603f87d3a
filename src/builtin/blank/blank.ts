import { attribute, css, PARENT_MEASURE, storedAs } from '../../node/attribute.ts';
import type { NodeType } from '../../node/node-type.ts';
import { ArkNode } from '../../node/node.ts';
import type { Reactive } from '../../state/live.ts';
import type { Owner } from '../../state/owner.ts';
import { Color, parseColor } from '../../values/color.ts';
import { parseNonNegativeVp, type Length } from '../../values/length.ts';
import { orElse } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent } from '../define.ts';

const options = {
  /** The least length on the parent's main axis. */
  min: storedAs('blankMin', attribute(orElse(parseNonNegativeVp, 0), 0, PARENT_MEASURE)),
};

const attributes = {
  /** Fills the blank. */
  color: storedAs('backgroundColor', attribute(parseColor, Color.Transparent, css('background-color'))),
};

class BlankNode extends ArkNode {
  constructor(type: NodeType, owner: Owner | null) {
    super(type, owner);
    this.props.blankMin = 0;
  }
}

export interface BlankAttribute extends ComponentMethods<typeof attributes, BlankAttribute> {}

/** Takes up the spare room of a Row, Column or Flex. */
export const Blank = defineComponent<(min?: Reactive<Length>) => BlankAttribute>({
  name: 'Blank',
  options,
  primary: 'min',
  attributes,
  initials: { flexGrow: 1 },
  node: BlankNode,
});
