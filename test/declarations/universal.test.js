// Applies each universal attribute to each component. It has its effect, or else it warns.
import { expect } from 'chai';
import * as ark from 'ararat';
import { focusNode } from '../../src/node/input/semantics.ts';
import { commonAttributes } from '../../src/view/common.ts';
import {
  afterTest,
  centre,
  click,
  frame,
  hover,
  mouse,
  press,
  rect,
  takeProblems,
  until,
} from '../support/page.js';
import { components, differ, PICTURE, picturesOfCells, sample, showCells } from './samples.js';

const { Alignment, Flex, HorizontalAlign, RelativeContainer, Row, Stack, TapGesture } = ark;

const block = (width = 20) => Row().width(width).height(10).backgroundColor('#444');
const sized = (chain) => chain.width(60).height(50);
const painted = (chain) => sized(chain).backgroundColor('#cc3366').borderWidth(3).borderColor('#22aa44');
const inRow = (child) => Row(() => void [child(), block()]).size({ width: 100, height: 80 });
const inFlex = (child) => Flex(() => void [child(), block()]).size({ width: 100, height: 80 });
const inStack = (child) => Stack(child).size({ width: 100, height: 80 });
const tie = (anchor, align) => ({ anchor, align });
const relative = (child) =>
  RelativeContainer(() => {
    child();
    block()
      .id('last')
      .alignRules({
        left: tie('first', HorizontalAlign.End),
        right: tie('__container__', HorizontalAlign.End),
      });
  }).size({ width: 100, height: 80 });
const chained = (chain) =>
  chain
    .width(30)
    .height(30)
    .id('first')
    .alignRules({
      left: tie('__container__', HorizontalAlign.Start),
      right: tie('last', HorizontalAlign.Start),
    });
const colors = [
  ['#f00', 0],
  ['#00f', 1],
];

// Each case gives the arguments, and how the effect is seen. `base` is applied first.
const looks = (args, more) => ({ args, base: painted, ...more });
const moves = (args, more) => ({
  args,
  base: sized,
  read: (node) => [rect(node.element), node.element.checkVisibility({ visibilityProperty: true })],
  ...more,
});
const says = (args, read, more) => ({ args, base: sized, read, ...more });
const aria = (args, name, more) =>
  says(args, ({ control, element }) => [control, element].map((each) => each.getAttribute(name)), more);
const hits = (node) => node.contains(document.elementFromPoint(...centre(node.element)));
const overPicture = (chain) => sized(chain).backgroundImage(PICTURE);
const red = (chain) => chain.backgroundColor('#f00');

const CASES = {
  width: moves([33]),
  height: moves([33]),
  size: moves([{ width: 33, height: 33 }]),
  constraintSize: moves([{ maxWidth: 14, maxHeight: 14 }]),
  aspectRatio: moves([4]),
  margin: moves([9]),
  padding: looks([14], { base: (chain) => chain.backgroundColor('#cc3366') }),
  position: moves([{ x: 17, y: 13 }]),
  offset: moves([{ x: 7, y: 5 }]),
  markAnchor: moves([{ x: 7, y: 5 }]),
  layoutGravity: moves([Alignment.BottomEnd], { parent: inStack }),
  visibility: moves([ark.Visibility.Hidden]),
  layoutWeight: moves([1], { parent: inRow }),
  displayPriority: moves([0], {
    parent: (child) => Row(() => void [child(), block(70).displayPriority(3)]).width(100),
    base: (chain) => sized(chain).displayPriority(4),
  }),
  flexGrow: moves([1], { parent: inFlex }),
  flexShrink: moves([1], { parent: (child) => Row(() => void [child(), block(70)]).width(100) }),
  flexBasis: moves([33], { parent: inFlex }),
  alignSelf: moves([ark.ItemAlign.End], { parent: inRow }),
  alignRules: moves([{ right: tie('__container__', HorizontalAlign.End) }], {
    parent: (child) => RelativeContainer(child).size({ width: 100, height: 80 }),
  }),
  chainMode: moves([ark.Axis.Horizontal, ark.ChainStyle.PACKED], {
    parent: relative,
    base: (chain) => chained(chain).chainMode(ark.Axis.Horizontal, ark.ChainStyle.SPREAD_INSIDE),
  }),
  chainWeight: moves([{ horizontal: 1 }], {
    parent: relative,
    base: (chain) => chained(chain).chainMode(ark.Axis.Horizontal, ark.ChainStyle.SPREAD),
  }),
  direction: looks([ark.Direction.Rtl], {
    base: (chain) =>
      sized(chain)
        .borderWidth({ start: ark.LengthMetrics.vp(6) })
        .borderColor('#f00'),
  }),
  // ArkUI aligns the content of these alone. Any other component fills its box, or places its children by rules of its own.
  align: looks([Alignment.BottomEnd], {
    only: [
      'FlowItem',
      'GridItem',
      'ListItem',
      'Navigator',
      'Refresh',
      'Scroll',
      'Stack',
      'TabContent',
      'Text',
    ],
  }),

  border: looks([{ width: 6, color: '#00f' }]),
  borderWidth: looks([8]),
  borderColor: looks(['#00f']),
  borderStyle: looks([ark.BorderStyle.Dashed]),
  borderRadius: looks([9]),
  backgroundColor: looks(['#00f'], { base: (chain) => sized(chain).padding(6) }),
  backgroundImage: looks([PICTURE, ark.ImageRepeat.XY], { base: (chain) => sized(chain).padding(6) }),
  backgroundImageSize: looks([{ width: 60, height: 50 }], { base: (chain) => overPicture(chain).padding(6) }),
  backgroundImagePosition: looks([{ x: 20, y: 20 }], { base: (chain) => overPicture(chain).padding(6) }),
  linearGradient: looks([{ colors }], { base: (chain) => sized(chain).padding(6) }),
  radialGradient: looks([{ colors, center: [9, 9], radius: 30 }], {
    base: (chain) => sized(chain).padding(6),
  }),
  sweepGradient: looks([{ colors, center: [9, 9], end: 360 }], { base: (chain) => sized(chain).padding(6) }),
  shadow: looks([{ radius: 4, offsetX: 4, offsetY: 4 }], { parent: inStack }),
  opacity: looks([0.3]),
  clip: says([true], ({ element }) => getComputedStyle(element).overflow, {
    base: (chain) => sized(chain).clip(false),
  }),
  clipShape: looks([new ark.Circle({ width: 12, height: 12 })]),
  zIndex: looks([1], { parent: (child) => Stack(() => void [child(), block(90).height(70)]) }),
  translate: moves([{ x: 7 }]),
  scale: moves([{ x: 0.5, y: 0.5 }]),
  rotate: moves([{ angleZ: 30 }]),
  transform: moves([ark.matrix4.identity().translate({ x: 7 })]),
  blur: looks([6]),
  drawModifier: looks([
    Object.assign(new ark.DrawModifier(), { drawForeground: ({ canvas }) => canvas.drawColor(0xff0000ff) }),
  ]),
  backdropBlur: looks([12], { base: (chain) => sized(chain).padding(10).backgroundColor('#00000000') }),
  brightness: looks([0.4]),
  contrast: looks([0.4]),
  saturate: looks([0.2]),
  grayscale: looks([1]),
  sepia: looks([1]),
  invert: looks([1]),
  hueRotate: looks([120]),
  use: looks([(chain) => chain.borderColor('#00f').backgroundColor('#00f')]),
  stateStyles: looks([{ normal: red }], { base: (chain) => sized(chain).padding(6) }),
  attributeModifier: looks([{ applyNormalAttribute: red }], { base: (chain) => sized(chain).padding(6) }),

  id: aria(['it'], 'data-ark-id'),
  key: aria(['it'], 'data-ark-id'),
  customProperty: says(['k', 1], (node) =>
    new ark.UIContext().getFrameNodeByUniqueId(node.uniqueId).getCustomProperty('k'),
  ),
  enabled: says(
    [false],
    ({ control }) => [control.matches(':disabled'), control.ariaDisabled, control.tabIndex],
    {
      base: (chain) => sized(chain).onClick(() => {}),
    },
  ),
  hitTestBehavior: says([ark.HitTestMode.BLOCK_DESCENDANTS], hits),
  touchable: says([false], hits),
  responseRegion: says([{ x: 0, y: 0, width: 2, height: 2 }], (node) => [
    hits(node),
    node.element.querySelector('.ark-region')?.offsetWidth,
  ]),
  hoverEffect: aria([ark.HoverEffect.Scale], 'data-ark-hover'),
  focusable: says([false], ({ control }) => control.tabIndex, {
    base: (chain) => sized(chain).focusable(true),
  }),
  tabIndex: says([3], ({ control }) => control.tabIndex, { base: (chain) => sized(chain).focusable(true) }),
  tabStop: says([true], ({ control }) => control.tabIndex, {
    unless: ({ control }) => control.tabIndex === 0,
  }),
  focusBox: says([{ strokeWidth: 5 }], ({ control }) => control.style.getPropertyValue('--ark-ring')),
  link: aria(['#there'], 'href'),
  accessibilityText: aria(['Name'], 'aria-label'),
  accessibilityDescription: aria(['More'], 'aria-description'),
  accessibilityLevel: aria(['no-hide-descendants'], 'aria-hidden'),
  accessibilityGroup: says([true], ({ control, isNativeControl }) => control.role ?? isNativeControl, {
    unless: ({ control, isNativeControl }) =>
      isNativeControl || control.role !== null || control.localName === 'a',
  }),
  accessibilityChecked: aria([true], 'aria-checked'),
  accessibilitySelected: aria([true], 'aria-current'),
  heading: aria([2], 'role'),
  landmark: aria(['aside'], 'role'),
  liveRegion: aria(['polite'], 'aria-live'),
};

/** Above the middle, clear of a Swiper's dots. */
function clickOn({ element }) {
  const [x, y, width, height] = rect(element);
  return click([Math.round(x + width / 2), Math.round(y + height * 0.3)]);
}

/** Attributes whose effect is a call. `give` chains the attribute with a callback, and `cause` brings it about for one node. */
const handler = (name, cause, more) => ({ give: (chain, heard) => chain[name](heard), cause, ...more });
const tapping = (name) => ({
  give: (chain, heard) => chain[name](TapGesture().onAction(heard)),
  cause: clickOn,
});
const opening = (give) => ({
  give: (chain, heard) => give(chain, () => void [heard(), block()]),
  cause: () => {},
  loads: true,
});

const focusable = (chain) => sized(chain).focusable(true);
const resize = (_node, chain) => void chain.width(33).height(33);
const remove = (node) => node.parent.remove(node);

async function holdDown(node) {
  await hover(node.element);
  await mouse('down');
  await frame();
  await mouse('up');
}

const CALLS = {
  gestureModifier: {
    give: (chain, heard) =>
      chain.gestureModifier({
        applyGesture: (event) =>
          event.addGesture(new ark.LongPressGestureHandler({ duration: 1 }).onAction(heard)),
      }),
    cause: holdDown,
  },
  onClick: handler('onClick', clickOn),
  onTouch: handler('onTouch', clickOn),
  onHover: handler('onHover', (node) => hover(node.element)),
  onMouse: handler('onMouse', (node) => hover(node.element)),
  // A control's own tap comes before a gesture of this rank, as on a device.
  gesture: {
    give: (chain, heard) => chain.gesture(ark.LongPressGesture({ duration: 1 }).onAction(heard)),
    cause: holdDown,
  },
  priorityGesture: tapping('priorityGesture'),
  parallelGesture: tapping('parallelGesture'),
  onFocus: handler('onFocus', focusNode, { base: focusable }),
  onBlur: handler('onBlur', (node) => focusNode(node) && node.control.blur(), { base: focusable }),
  onKeyEvent: handler('onKeyEvent', (node) => focusNode(node) && press('F2'), { base: focusable }),
  focusOnTouch: { give: (chain, heard) => chain.focusOnTouch(true).onFocus(heard), cause: clickOn },
  defaultFocus: {
    give: (chain, heard) => chain.defaultFocus(true).onFocus(heard),
    cause: () => {},
    base: focusable,
  },
  onAttach: handler('onAttach', () => {}),
  onAppear: handler('onAppear', () => {}),
  onDetach: handler('onDetach', remove),
  onDisAppear: handler('onDisAppear', remove),
  onAreaChange: handler('onAreaChange', resize),
  onSizeChange: handler('onSizeChange', resize),
  onVisibleAreaChange: { give: (chain, heard) => chain.onVisibleAreaChange([0], heard), cause: () => {} },
  animation: {
    give(chain, heard) {
      chain.faint = ark.signal(1);
      chain.opacity(chain.faint).animation({ duration: 1, onFinish: heard });
    },
    cause: (_node, chain) => void (chain.faint.value = 0.5),
  },
  transition: {
    give: (chain, heard) => chain.transition(ark.TransitionEffect.OPACITY.animation({ duration: 1 }), heard),
    cause: () => {},
  },
  bindMenu: opening((chain, builder) => chain.bindMenu(true, builder)),
  bindContextMenu: opening((chain, builder) => chain.bindContextMenu(true, builder)),
  bindPopup: opening((chain, builder) => chain.bindPopup(true, { builder })),
  bindSheet: opening((chain, builder) => chain.bindSheet(true, builder)),
  bindContentCover: opening((chain, builder) => chain.bindContentCover(true, builder)),
};

/** These have nothing to do on a built-in component in a browser, as their declarations say. */
const IDLE = ['expandSafeArea', 'reuse', 'reuseId'];
/** These move the element between two states, whatever its component. See test/style/passages.test.js. */
const BETWEEN_STATES = ['geometryTransition', 'sharedTransition', 'motionPath'];

/** These concern several nodes and no component's own code. test/gesture tries them. */
const BETWEEN_NODES =
  `onTouchIntercept onChildTouchTest monopolizeEvents onHoverMove onAxisEvent onGestureJudgeBegin
  onGestureRecognizerJudgeBegin shouldBuiltInRecognizerParallelWith onTouchTestDone onDragStart onDragEnter
  onDragMove onDragLeave onDrop onDragEnd onPreDrag draggable allowDrop dragPreview dragPreviewOptions onKeyPreIme
  onKeyEventDispatch keyboardShortcut groupDefaultFocus focusScopeId focusScopePriority nextFocus`.split(
    /\s+/,
  );

beforeEach(() => {
  const { warn } = console;
  console.warn = () => {};
  afterTest(() => (console.warn = warn));
});

/** A warning is given once, so those of earlier tests count too. */
const warned = new Set();

function silentAmong(names, attribute, worked) {
  const problems = takeProblems().filter((text) => !text.includes('NavRouter is not inside'));
  for (const text of problems) warned.add(text.split(' is not supported')[0]);
  expect(problems.filter((text) => !/^\w+\.\w+ is not supported/.test(text))).to.eql([]);
  return names.filter((name, index) => !worked[index] && !warned.has(`${name}.${attribute}`));
}

async function showAll(names, use, parent) {
  const chains = [];
  await showCells(
    names.map((name, index) => () => sample(name, (chain) => use((chains[index] = chain), index), parent)),
  );
  return [chains, chains.map(({ $node }) => $node)];
}

describe('on every component', function () {
  this.timeout(90_000);

  it('each universal attribute is tried', () => {
    expect([
      ...Object.keys(CASES),
      ...Object.keys(CALLS),
      ...IDLE,
      ...BETWEEN_STATES,
      ...BETWEEN_NODES,
    ]).to.have.members(Object.keys(commonAttributes));
  });

  it('state styles follow the mouse and `enabled`', async () => {
    const seen = components.map(() => new Set());
    const styles = (index) =>
      Object.fromEntries(
        ['hovered', 'pressed', 'disabled'].map((state) => [state, () => seen[index].add(state)]),
      );
    const [chains, nodes] = await showAll(components, (chain, index) =>
      sized(chain).stateStyles(styles(index)),
    );
    for (const node of nodes) {
      await holdDown(node);
      if (document.querySelector('select:open')) await press('Escape');
    }
    for (const chain of chains) chain.enabled(false);
    await ark.settled();
    expect(
      silentAmong(
        components,
        'stateStyles',
        seen.map(({ size }) => size === 3),
      ),
    ).to.eql([]);
  });

  it('an AttributeUpdater starts it and then sets its attributes', async () => {
    class Updater extends ark.AttributeUpdater {
      initializeModifier(instance) {
        instance.id('first');
      }
    }
    const updaters = components.map(() => new Updater());
    const [, nodes] = await showAll(components, (chain, index) => chain.attributeModifier(updaters[index]));
    const ids = () => nodes.map(({ element }) => element.dataset.arkId);
    const started = ids();
    for (const updater of updaters) updater.updateConstructorParams().id('second');
    await ark.settled();
    const worked = ids().map((id, at) => id === 'second' && started[at] === 'first');
    expect(silentAmong(components, 'attributeModifier', worked)).to.eql([]);
  });

  for (const [attribute, { args, base, parent, read, only, unless }] of Object.entries(CASES)) {
    it(`${attribute} has its effect or warns`, async () => {
      const names = only ?? components;
      const [chains, nodes] = await showAll(names, base, parent);
      const look = async () =>
        read ? nodes.map((node) => JSON.stringify(read(node))) : picturesOfCells(names.length);
      const hasAlready = nodes.map((node) => unless?.(node));
      const before = await look();
      for (const chain of chains) chain[attribute](...args);
      await ark.settled();
      const after = await look();
      const worked = nodes.map(
        (_, at) => hasAlready[at] || (read ? before[at] !== after[at] : differ(before[at], after[at])),
      );
      expect(silentAmong(names, attribute, worked)).to.eql([]);
    });
  }

  for (const [attribute, { give, cause, base = sized, loads }] of Object.entries(CALLS)) {
    it(`${attribute} has its effect or warns`, async () => {
      const worked = [];
      const [chains, nodes] = await showAll(components, (chain, index) =>
        give(base(chain), () => void (worked[index] = true)),
      );
      for (const [index, node] of nodes.entries()) {
        await cause(node, chains[index]);
        // A Select has opened its list.
        if (document.querySelector('select:open')) await press('Escape');
      }
      if (loads) await until(() => worked.length > 0);
      await frame();
      await ark.settled();
      expect(silentAmong(components, attribute, worked)).to.eql([]);
    });
  }
});
