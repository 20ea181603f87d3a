// custom-elements.json, which editors and Storybook read.
import * as elements from '../../components/index.ts';
import type { ElementDescription } from '../../src/element/node-bridge.ts';
import type { ControlSpec } from '../../src/element/form-bridge.ts';
import type { PlainElement } from '../../src/element/plain-element.ts';
import { choicesOf, kebabCase } from '../../src/element/values.ts';
import { theme } from '../../src/node/stylesheet.ts';
import type { Declarations, Declared } from './declarations.ts';
import { describePlainElement } from './plain-elements.ts';
import { defaultOf } from './values.ts';

type ElementClass = { description: ElementDescription & ControlSpec; formAssociated?: boolean };

const CONTROL: [name: string, type: string, doc: string][] = [
  ['name', 'string', 'The name that its value is submitted under.'],
  ['disabled', 'boolean', 'Takes no input, and is not submitted.'],
  ['required', 'boolean', 'The form is not valid without a value.'],
];

function describeElement(
  className: string,
  { description, formAssociated }: ElementClass,
  declarations: Declarations,
): object {
  const { type, properties, events, text, holds, checkable } = description;
  const component = declarations.components.find(({ name }) => name === type.name);
  const find = (name: string, isOption: boolean): Declared | undefined =>
    [...((isOption ? component?.options : component?.attributes) ?? []), ...declarations.universal].find(
      (each) => each.name === name,
    );
  const fields = [...properties].map(([property, { name, attribute, declared }]) => {
    const found = find(name, type.options[name] === declared);
    const choices = Object.keys(choicesOf(declared) ?? {}).map((choice) => `'${choice}'`);
    return {
      property,
      attribute,
      doc: found?.doc,
      type: found?.takes[0],
      initial: defaultOf(type, name, declared).value,
      attributeType: choices.join(' | ') || undefined,
    };
  });
  const alias: typeof CONTROL = holds
    ? [
        checkable
          ? ['checked', 'boolean', 'Whether it is on.']
          : ['value', 'string', 'What the form submits.'],
      ]
    : [];
  const slot: typeof CONTROL =
    type.name === 'ContentSlot' ? [['content', 'NodeContent', 'The nodes to show.']] : [];
  for (const [property, kind, doc] of formAssociated ? [...CONTROL, ...alias] : slot) {
    if (!properties.has(property))
      fields.push({
        property,
        attribute: property,
        doc,
        type: kind,
        initial: undefined,
        attributeType: undefined,
      });
  }
  const takesChildren = text !== undefined || (type.spec as { children?: unknown }).children;
  return {
    kind: 'class',
    name: className,
    customElement: true,
    tagName: `ark-${type.slug}`,
    description: component?.doc ?? 'Shows the nodes of a NodeContent as children of the element around it.',
    members: fields.map(({ property, attribute, doc, type, initial }) => ({
      kind: 'field',
      default: initial,
      name: property,
      attribute,
      description: doc,
      type: { text: type },
    })),
    attributes: fields.map(({ property, attribute, doc, type, attributeType }) => ({
      name: attribute,
      fieldName: property,
      description: doc,
      type: { text: attributeType ?? type },
    })),
    events: [...events].map(([name, handler]) => ({
      name,
      description: find(handler, false)?.doc,
      type: { text: 'CustomEvent' },
    })),
    slots: takesChildren
      ? [{ name: '', description: text ? 'Its text, or its children.' : 'Its children.' }]
      : [],
    cssParts: [
      { name: 'box', description: 'The box, with its background and border.' },
      { name: 'control', description: 'What takes the focus.' },
    ],
    cssProperties: Object.values(theme).map((value) => {
      const [, name, fallback] = /^var\((--[\w-]+),(.*)\)$/.exec(value) ?? [];
      return { name, default: fallback, syntax: '<color>' };
    }),
  };
}

export function manifest(declarations: Declarations): object {
  const classes = Object.entries(elements).filter(([name]) => name.startsWith('Ark')) as unknown as [
    string,
    ElementClass | typeof PlainElement,
  ][];
  const modules = classes.map(([name, element]) => {
    const slug = 'description' in element ? element.description.type.slug : kebabCase(name.slice(3));
    const path = `dist/components/${slug}/index.js`;
    const declaration = { name, module: path };
    return {
      kind: 'javascript-module',
      path,
      declarations: [
        'description' in element
          ? describeElement(name, element, declarations)
          : describePlainElement(name, `ark-${slug}`),
      ],
      exports: [
        { kind: 'js', name, declaration },
        { kind: 'custom-element-definition', name: `ark-${slug}`, declaration },
      ],
    };
  });
  return { schemaVersion: '2.1.0', readme: 'docs/elements.md', modules };
}
