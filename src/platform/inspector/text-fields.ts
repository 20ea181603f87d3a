// What the components that show or edit text print.
import type { ArkNode } from '../../node/node.ts';
import type { Decoration } from '../../text/style.ts';
import { FontWeight, TextDecorationStyle, TextDecorationType } from '../../values/enums/text.ts';
import type { Shadow } from '../../values/shadow.ts';
import { BLACK, NO_LENGTH, printShadow } from './common-fields.ts';
import { color, field, from, group, length, member, quoted, raw, text } from './fields.ts';
import { printColor, printMember, propOf, type Fields } from './fields.ts';
import { argumentsOf } from './source-arguments.ts';

const WEIGHT_NAMES = ['lighter', 'normal', 'regular', 'medium', 'bold', 'bolder'];
const NO_LIMIT = 2 ** 32 - 1;

/** A weight that was given by name is printed by name. */
function printWeight(weight: number, node: ArkNode): string {
  const [given = (argumentsOf(node, 'font')[0] as { weight?: unknown } | undefined)?.weight] = argumentsOf(
    node,
    'fontWeight',
  );
  const index = typeof given === 'string' ? WEIGHT_NAMES.indexOf(given.toLowerCase()) : Number(given);
  return index in WEIGHT_NAMES ? printMember(FontWeight, WEIGHT_NAMES[index]) : String(weight);
}

/** The app's own names come before the fallbacks, which start with this one. */
const printFamily = (family: string): string =>
  family.slice(0, family.lastIndexOf(',"HarmonyOS Sans",')).replaceAll('"', '');

function printDecoration(node: ArkNode): string {
  const {
    type = 0,
    color: tint = '#000000ff',
    style = 0,
  } = propOf<Partial<Decoration>>(node, 'decoration') ?? {};
  return JSON.stringify({
    type: printMember(TextDecorationType, type),
    color: printColor(tint),
    style: printMember(TextDecorationStyle, style),
  });
}

function fontFields(tint: string, weight = 'Normal'): Fields {
  const font = {
    fontSize: length('16.00fp', 'fp'),
    fontWeight: field(printWeight, `FontWeight.${weight}`),
    fontStyle: member('Normal'),
    fontFamily: field(printFamily, 'HarmonyOS Sans'),
  };
  const together = Object.entries(font).map(([name, each]) => [
    name.slice('font'.length).toLowerCase(),
    from(name, each),
  ]);
  return { ...font, fontColor: color(tint), font: quoted(group(Object.fromEntries(together))) };
}

export function textFields(): Record<string, Fields> {
  const run: Fields = {
    ...fontFields('#E6182431'),
    letterSpacing: length('0.00px', 'fp'),
    lineHeight: length(NO_LENGTH, 'fp'),
    textCase: member('Normal'),
    decoration: printDecoration,
    textShadow: field((shadows: Shadow[]) =>
      shadows.length === 1 ? printShadow(shadows[0]) : shadows.map(printShadow),
    ),
  };
  const editable: Fields = {
    ...run,
    text: text(''),
    placeholder: text(''),
    textAlign: member('Start'),
    placeholderColor: color('#99182431'),
    caretColor: color('#FF007DFF'),
    maxLength: text('INF'),
    enterKeyType: member('Done'),
    copyOption: member('LocalDevice'),
    enableKeyboardOnFocus: raw(true),
  };
  return {
    Text: {
      ...run,
      content: text(''),
      textAlign: member('Start'),
      textOverflow: member('Clip'),
      maxLines: text(NO_LIMIT),
      minFontSize: length('0.00px', 'fp'),
      maxFontSize: length('0.00px', 'fp'),
      textIndent: length(NO_LENGTH, 'fp'),
      lineSpacing: length(NO_LENGTH),
      baselineOffset: field((offset: number) => String(Math.trunc(offset)), '0'),
      wordBreak: (node, name) =>
        String(member('BREAK_WORD')(node, name)).split('.')[1].toLowerCase().replace('_', '-'),
      heightAdaptivePolicy: member('MAX_LINES_FIRST'),
      copyOption: member('None'),
    },
    Span: { ...run, fontColor: color(BLACK), content: text(''), baselineOffset: length('0.00px', 'fp') },
    ImageSpan: {
      verticalAlign: member('BOTTOM'),
      objectFit: member('Cover'),
      baselineOffset: length('0.00px', 'fp'),
    },
    Button: {
      ...fontFields('#FFFFFFFF', 'Medium'),
      label: text(''),
      type: member('Capsule'),
      stateEffect: text(true),
      buttonStyle: member('EMPHASIZED'),
      controlSize: member('NORMAL'),
      role: member('NORMAL'),
      backgroundColor: (node, name) => {
        const looks = { NORMAL: '#0C182431', EMPHASIZED: '#FF007DFF', TEXTUAL: '#00000000' };
        const style = String(member('EMPHASIZED')(node, 'buttonStyle')).split('.')[1];
        return color(looks[style as keyof typeof looks])(node, name);
      },
    },
    TextInput: { ...editable, type: member('Normal'), style: member('Default'), showUnderline: raw(false) },
    TextArea: { ...editable, type: member('NORMAL') },
    Search: { ...editable, value: from('text', text('')), enterKeyType: member('Search') },
    Select: { ...fontFields('#E6182431', 'Medium'), selected: text(-1), value: from('label', text('')) },
  };
}
