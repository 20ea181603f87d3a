// custom-elements.json, which editors and Storybook read.
import * as elements from '../../components/index.ts';
import type { ElementDescription } from '../../src/element/node-bridge.ts';
import { attributeFor, type ControlKind } from '../../src/element/control.ts';
import type { ControlSpec } from '../../src/element/form-bridge.ts';
import type { PlainElement } from '../../src/element/plain-element.ts';
import { choicesOf, kebabCase } from '../../src/element/values.ts';
import { theme } from '../../src/node/stylesheet.ts';
import type { Declarations, Declared } from './declarations.ts';
import { describePlainElement } from './plain-elements.ts';
import { defaultOf } from './values.ts';

type ElementClass = { description: ElementDescription & ControlSpec; kind?: ControlKind };
type Row = [name: string, type: string, doc: string];

const DOCS: Record<string, string> = {
  name: 'The name that its value is submitted under.',
  disabled: 'Takes no input, and is not submitted.',
  required: 'The form is not valid without a value.',
  checked: 'Whether it is on.',
  value: 'What the form submits.',
  label: 'Shown with the control, which it names.',
  helpText: 'Shown under the control, which it describes.',
  errorText: 'Shown under the control, which it marks as wrong.',
};

const FIELD_PARTS = [
  { name: 'label', description: 'The label.' },
  { name: 'help-text', description: 'The help text.' },
  { name: 'error-text', description: 'The error.' },
];

/** What a form control has beside its component's attributes. */
function controlRows({ reflects, exposes }: ControlKind): Row[] {
  const held = exposes
    .filter((name) => name in DOCS)
    .map((name) => [name, name === 'value' ? 'text' : 'flag']);
  return [...Object.entries(reflects), ...held].map(([name, kind]) => [
    name,
    kind === 'flag' ? 'boolean' : kind === 'text' ? 'string' : 'number',
    DOCS[name] ?? 'As on the native control.',
  ]);
}

function describeElement(
  className: string,
  { description, kind: control }: ElementClass,
  declarations: Declarations,
): object {
  const { type, properties, events, text, holds } = description;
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
  const slot: Row[] = type.name === 'ContentSlot' ? [['content', 'NodeContent', 'The nodes to show.']] : [];
  for (const [property, kind, doc] of control ? controlRows(control) : slot) {
    if (!properties.has(property))
      fields.push({
        property,
        attribute: attributeFor(property),
        doc,
        type: kind,
        initial: undefined,
        attributeType: undefined,
      });
  }
  const takesChildren =
    text !== undefined ||
    (holds && /Checkbox|Radio|Select|TextArea/.test(type.name)) ||
    (type.spec as { children?: unknown }).children;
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
      ...(holds ? FIELD_PARTS : []),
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
