// `$attrs`: the value in effect of each attribute and option that a node declares, as a device prints it.
import type { Values } from '../../node/attribute.ts';
import type { ArkNode } from '../../node/node.ts';
import { quirksOf } from './quirks.ts';
import { from, readFields } from './spelling.ts';

export function attributesOf(node: ArkNode): Values {
  const { attributes, options } = node.type;
  // Where an option and an attribute share a name, as Flex's `direction` does, the attribute has it.
  const declared = Object.entries({ ...options, ...attributes }).filter(([, { kind }]) => kind === 'value');
  const fields = declared.map(([name, { storedAs = name }]) => [name, from(storedAs)]);
  return readFields(node, { ...Object.fromEntries(fields), ...quirksOf(node.type) });
}
