// Goes through every declaration, so a new attribute or component is tested without a line being added here.
import { expect } from 'chai';
import * as ark from 'ararat';
import { applyAttribute } from '../../src/node/apply.ts';
import { INHERITED, initialArgument, isThemed } from '../../src/node/initial.ts';
import { themeColor } from '../../src/node/theme-color.ts';
import { signaturesOf } from '../../src/signature/parameter.ts';
import { cssToArgb } from '../../src/values/color.ts';
import { afterTest, show, takeProblems } from '../support/page.js';
import { components, differ, picturesOfCells, sample, showCells } from './samples.js';

const declarationsOf = ({ attributes, options }) => [
  ...Object.entries(attributes),
  ...Object.entries(options),
];

/** Values that hold an unknown field at each place where a parameter takes an object, with the path to it. */
function withUnknownField({ fields, items }, depth = 0) {
  const inItems = items ? withUnknownField(items, depth).map(([value, path]) => [[value], path]) : [];
  const inFields = Object.entries(depth < 2 && fields ? fields : {}).flatMap(([name, field]) =>
    withUnknownField(field, depth + 1).map(([value, path]) => [{ [name]: value }, `${name}.${path}`]),
  );
  return [...(fields ? [[{ noSuchField: 1 }, 'noSuchField']] : []), ...inItems, ...inFields];
}

beforeEach(() => {
  const { warn } = console;
  console.warn = () => {};
  afterTest(() => (console.warn = warn));
});

describe('every declaration', () => {
  for (const name of components) {
    const type = ark[name].nodeType;

    it(`of ${name} warns of an extra argument and of an unknown field`, async () => {
      let node;
      const { unmount } = await show(() => sample(name, (chain) => (node = chain.$node)));
      const silent = [];
      // A warning is given once, and an option may share its name with an attribute.
      const heard = [];
      const expectWarning = (attribute, declared, args, words) => {
        applyAttribute(node, attribute, declared, args);
        heard.push(...takeProblems());
        const api = `${name}.${attribute}`;
        if (
          !heard.some((text) => text.startsWith(`${words} of ${api} is`) || text.startsWith(`${api} is not`))
        )
          silent.push(`${words} of ${api}`);
      };
      for (const [attribute, declared] of declarationsOf(type)) {
        const signatures = signaturesOf(declared.parse);
        const most = Math.max(...signatures.map(({ length }) => length));
        expectWarning(attribute, declared, [...Array(most), 1], `Argument ${most + 1}`);

        signatures[0].forEach((parameter, index) => {
          for (const [value, path] of withUnknownField(parameter))
            expectWarning(
              attribute,
              declared,
              [...signatures[0].slice(0, index).map(({ items }) => items && []), value],
              `The '${path}' option`,
            );
        });
      }
      // Before a frame paints what was given, which may warn too.
      unmount();
      expect(silent).to.eql([]);
    });

    it(`of ${name} changes nothing on screen when it is set to its initial value`, async () => {
      const declarations = declarationsOf(type).filter(
        ([attribute, { kind, storedAs = attribute }]) =>
          kind === 'value' && ![undefined, INHERITED].includes(type.initialOf(storedAs)),
      );
      const nodes = [];
      await showCells(
        declarations.map((_, index) => () => sample(name, (chain) => (nodes[index] = chain.$node))),
      );
      const before = await picturesOfCells(nodes.length);
      declarations.forEach(([attribute, declared], index) => {
        const node = nodes[index];
        const stored = declared.storedAs ?? attribute;
        const initial = initialArgument(node, stored);
        // The sample's own content stays.
        if (node.props[stored] !== undefined) return;
        const argument = isThemed(initial)
          ? `#${cssToArgb(themeColor(node, initial)).toString(16).padStart(8, '0')}`
          : initial;
        applyAttribute(node, attribute, declared, [argument]);
      });
      await ark.settled();
      const after = await picturesOfCells(nodes.length);
      expect(
        declarations
          .filter((_, index) => differ(before[index], after[index]))
          .map(([attribute]) => attribute),
      ).to.eql([]);
      // An attribute that has no effect here, or only a part of one, says so whatever it is given.
      expect(takeProblems().filter((text) => !/^\w+\.\w+ is not supported/.test(text))).to.eql([]);
    });
  }
});
