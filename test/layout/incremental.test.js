import { expect } from 'chai';
import fc from 'fast-check';
import {
  Blank,
  Button,
  Column,
  Flex,
  If,
  LayoutPolicy,
  List,
  ListItem,
  mount,
  Row,
  Scroll,
  signal,
  Stack,
  Text,
} from 'ararat';
import { renderFrame } from '../../src/node/frame.ts';
import { findNode, roots, walk } from '../../src/node/screen.ts';
import { Box } from '../support/boxes.js';
import { afterTest, show } from '../support/page.js';

const maybe = (...values) => fc.constantFrom(undefined, undefined, ...values);
const length = maybe(
  0,
  35,
  80.5,
  420,
  '50%',
  '100%',
  'auto',
  LayoutPolicy.matchParent,
  LayoutPolicy.fixAtIdealSize,
);

const VALUES = {
  width: length,
  height: length,
  margin: maybe(4, { left: -6, top: '5%' }),
  padding: maybe(3, '4%'),
  borderWidth: maybe(2),
  constraintSize: maybe({ minWidth: 60 }, { maxWidth: 90, minHeight: '10%' }),
  aspectRatio: maybe(undefined, 2),
  layoutWeight: maybe(undefined, 1, 2),
  flexGrow: maybe(1),
  flexShrink: maybe(0, 1),
  flexBasis: maybe(undefined, 50),
  displayPriority: maybe(undefined, 2),
  alignSelf: maybe(1, 4, 5),
  align: maybe(0, 8),
  visibility: maybe(0, 1, 2),
  position: maybe(undefined, undefined, { x: 5, y: '10%' }),
  offset: maybe({ x: 3, y: 3 }),
  direction: maybe(1),
};
const EXTRA = {
  text: fc.constantFrom(
    '',
    'a',
    'two words',
    'a sentence that is long enough to wrap in most of these boxes, more than once',
  ),
  present: fc.constantFrom(true, true, false),
  mode: fc.nat(5),
};
const ALL = { ...VALUES, ...EXTRA };

const CONTAINERS = {
  Column: ({ mode }, children) => Column({ space: mode }, children).justifyContent(mode),
  Row: ({ mode }, children) => Row({ space: mode }, children),
  Flex: ({ mode }, children) => Flex({ direction: () => mode.value % 4, alignItems: mode }, children),
  Wrap: ({ mode }, children) => Flex({ wrap: () => mode.value % 3, alignItems: mode }, children),
  Stack: (_, children) => Stack(children),
  Scroll: ({ mode }, children) => Scroll(() => Column(children)).scrollable(() => mode.value % 2),
  List: ({ mode }, children) => List({ space: mode }, () => ListItem(() => Row(children))),
};
const LEAVES = { Text: ({ text }) => Text(text), Button: ({ text }) => Button(text), Blank: () => Blank(5) };

const { tree } = fc.letrec((tie) => ({
  tree: fc.record({
    kind: fc.constantFrom(...Object.keys(CONTAINERS)),
    values: fc.record(ALL, { requiredKeys: Object.keys(EXTRA) }),
    children: fc.array(fc.oneof({ maxDepth: 3 }, tie('leaf'), tie('tree')), { maxLength: 4 }),
  }),
  leaf: fc.record({
    kind: fc.constantFrom(...Object.keys(LEAVES)),
    values: fc.record(ALL, { requiredKeys: Object.keys(EXTRA) }),
  }),
}));
const edit = fc.tuple(
  fc.nat(),
  fc
    .constantFrom(...Object.keys(ALL), 'text', 'text', 'text')
    .chain((name) => fc.tuple(fc.constant(name), ALL[name])),
);

function withSignals({ kind, values, children = [] }, all) {
  const signals = Object.fromEntries(Object.keys(ALL).map((name) => [name, signal(values[name])]));
  all.push(signals);
  return { kind, signals, children: children.map((child) => withSignals(child, all)) };
}

function build({ kind, signals, children }) {
  If(signals.present, () => {
    const chain = (CONTAINERS[kind] ?? LEAVES[kind])(signals, () => children.forEach(build));
    for (const name of Object.keys(VALUES)) chain[name](signals[name]);
  });
}

function open(model) {
  const container = document.body.appendChild(document.createElement('div'));
  container.style.cssText = 'position:fixed;left:0;top:0;width:300px;height:400px';
  const app = mount(container, () => build(model));
  const geometry = () =>
    [...container.querySelectorAll('.ark')].map(({ className, style, textContent }) =>
      [
        className,
        ...['left', 'top', 'width', 'height'].map((name) => Number.parseFloat(style[name]) || 0),
        textContent,
      ].join(),
    );
  return { geometry, close: () => [app.unmount(), container.remove()] };
}

describe('incremental layout', () => {
  it('equals a fresh layout after any edits', function () {
    this.timeout(120_000);
    const property = fc.property(
      tree,
      fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 8 }),
      (spec, frames) => {
        const all = [];
        const model = withSignals(spec, all);
        const page = open(model);
        try {
          for (const edits of frames) {
            for (const [index, [name, value]] of edits) all[index % all.length][name].value = value;
            renderFrame();
            const fresh = open(model);
            const expected = fresh.geometry();
            fresh.close();
            expect(page.geometry()).to.eql(expected);
          }
        } finally {
          page.close();
        }
      },
    );
    fc.assert(property, { seed: 20261220, numRuns: 400, includeErrorInReport: true });
  });

  function countMeasures() {
    const measured = [];
    for (const root of roots) {
      walk(root, ({ box, name }) => {
        const { algorithm } = box;
        box.algorithm = {
          measure: (...args) => [measured.push(name), algorithm.measure(...args)],
          place: (...args) => algorithm.place?.(...args),
        };
        afterTest(() => (box.algorithm = algorithm));
      });
    }
    return measured;
  }

  it('stops at the first box whose size stays the same', async () => {
    const text = signal('short');
    await show(() =>
      Column(() =>
        [0, 1, 2].map((row) => Row(() => [Text(row === 1 ? text : 'other'), Box('box', 5, 5)]).width('100%')),
      ),
    );
    const measured = countMeasures();
    text.value = 'a little longer';
    renderFrame();
    expect(measured).to.eql(['Text', 'Row']);
  });

  it('measures nothing for a change of colour', async () => {
    const colour = signal('#f00');
    await show(() => Column(() => Text('a').id('a').fontColor(colour).backgroundColor(colour)));
    const measured = countMeasures();
    colour.value = '#00f';
    renderFrame();
    expect([measured, findNode((node) => node.props.id === 'a').element.style.color]).to.eql([
      [],
      'rgb(0, 0, 255)',
    ]);
  });

  it('measures nested stretching containers a bounded number of times', async () => {
    const text = signal('a');
    const nest = (depth) =>
      depth === 0
        ? Text(text)
        : Flex({ alignItems: 5, direction: depth % 2 }, () => nest(depth - 1).flexGrow(1));
    await show(() => nest(24));
    const measured = countMeasures();
    text.value = 'abc def';
    renderFrame();
    expect(measured.length).to.be.below(24 * 12);
  });
});
