import { stackLayout } from '../../layout/stack.ts';
import { attribute, MEASURE, storedAs } from '../../node/attribute.ts';
import { parseAlignment } from '../../node/attributes/layout.ts';
import { Alignment } from '../../values/enums/layout.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Container, type OptionsOf } from '../define.ts';

const attributes = {
  /** Where the children sit.  It is the same value as `align`. */
  alignContent: storedAs('align', attribute(parseAlignment, Alignment.Center, MEASURE)),
};

export interface StackAttribute extends ComponentMethods<typeof attributes, StackAttribute> {}

/** Lays its children over one another, the last on top. */
export const Stack = defineComponent<Container<OptionsOf<typeof attributes>, StackAttribute>>({
  name: 'Stack',
  options: attributes,
  attributes,
  layout: stackLayout,
  children: true,
});
