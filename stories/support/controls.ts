// An element's controls come from the same declarations as its attributes.
import type { ArgTypes } from '@storybook/web-components-vite';
import type { ElementDescription } from '../../src/element/node-bridge.ts';
import { booleanFromText, choicesOf } from '../../src/element/values.ts';
import type { Attribute } from '../../src/node/attribute.ts';
import { parseColor } from '../../src/values/color.ts';
import { firstParameter } from '../../src/values/takes.ts';
import { parseBoolean, parseNonNegativeNumber, parseNumber } from '../../src/values/parse.ts';
import { commonAttributes } from '../../src/view/common.ts';

export type AttributeValue = string | number | boolean | undefined;
type Control = ArgTypes[string];

/** Of the universal attributes, those that every story offers. */
const UNIVERSAL = ['width', 'height', 'padding', 'background-color', 'border-radius', 'opacity', 'enabled'];
/** These take objects that no HTML attribute can spell. */
const PROPERTY_ONLY = /controller|scroller|^(context|pathStack|sections|styledString|refreshingContent)$/;

export function descriptionOf(tag: string): Partial<ElementDescription> {
  return (customElements.get(tag) as { description?: ElementDescription } | undefined)?.description ?? {};
}

function controlFor(declared: Attribute | undefined, written = ''): Control {
  const parse = declared && firstParameter(declared.parse);
  const choices = declared && choicesOf(declared);
  if (choices) return { control: 'select', options: Object.keys(choices) };
  if (parse === parseBoolean || /^(true|false)$/.test(written)) return { control: 'boolean' };
  // A colour picker would read ArkUI's #AARRGGBB with the alpha last.
  if (parse === parseColor && written.length !== 9) return { control: 'color' };
  const isNumber = parse === parseNumber || parse === parseNonNegativeNumber;
  return { control: isNumber ? 'number' : 'text' };
}

/** Controls for the attributes that `element` has, which come first, and for the rest of its own. */
export function controlsOf(element: Element): { args: Record<string, AttributeValue>; argTypes: ArgTypes } {
  const { properties, type } = descriptionOf(element.localName);
  const byAttribute = new Map([...(properties?.values() ?? [])].map((each) => [each.attribute, each]));
  const args: Record<string, AttributeValue> = {};
  const argTypes: ArgTypes = {};

  for (const { name, value } of element.attributes) {
    argTypes[name] = controlFor(byAttribute.get(name)?.declared, value || 'true');
    const { control } = argTypes[name];
    args[name] =
      control === 'boolean' ? booleanFromText(value) : control === 'number' ? Number(value) : value;
  }
  for (const [attribute, { name, declared }] of byAttribute) {
    if (attribute in args || declared.takesFunction || PROPERTY_ONLY.test(name)) continue;
    const isOwn = !(name in commonAttributes) || name in (type?.options ?? {});
    if (!isOwn && !UNIVERSAL.includes(attribute)) continue;
    argTypes[attribute] = { ...controlFor(declared), table: { category: isOwn ? 'More' : 'Universal' } };
  }
  return { args, argTypes };
}

/** The events that are the element's own, and `click`. */
export function eventsOf(tag: string): string[] {
  const events = [...(descriptionOf(tag).events ?? [])];
  return ['click', ...events.filter(([, handler]) => !(handler in commonAttributes)).map(([type]) => type)];
}
