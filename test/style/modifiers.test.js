import * as ararat from 'ararat';
import {
  AttributeUpdater,
  Button,
  Color,
  Column,
  CommonModifier,
  If,
  SAdapter,
  settled,
  signal,
  SState,
  SStyle,
  Text,
  TextModifier,
} from 'ararat';
import { expect } from 'chai';
import { StateCell } from '../../src/state/cell.ts';
import { live } from '../../src/state/live.ts';
import {
  byId,
  click,
  hover,
  mouse,
  press,
  show,
  size,
  styleOf,
  takeProblems,
  touch,
} from '../support/page.js';

const [RED, BLUE, GREEN, NONE] = ['rgb(255, 0, 0)', 'rgb(0, 0, 255)', 'rgb(0, 128, 0)', 'rgba(0, 0, 0, 0)'];
const fill = (color) => (s) => s.backgroundColor(color);
const box = (id = 'box') => Text(id).id(id).width(100).height(100);
const background = (id = 'box') => styleOf(id).backgroundColor;

beforeEach(() => hover([700, 590]));

describe('attributeModifier', () => {
  it('applies the normal attributes under those of each state', async () => {
    await show(() =>
      box().attributeModifier({
        applyNormalAttribute: (s) => s.width(80).backgroundColor(Color.Blue),
        applyHoveredAttribute: fill(Color.Green),
        applyPressedAttribute: fill(Color.Red),
      }),
    );
    await hover('box');
    expect(background()).to.equal(GREEN);
    await mouse('down');
    expect([background(), size('box')[0]]).to.eql([RED, 80]);
    await mouse('up');
  });

  it('has a modifier class for every built-in', () => {
    const builtIns = Object.entries(ararat).filter(
      ([, value]) => typeof value === 'function' && 'nodeType' in value,
    );
    const missing = builtIns.filter(([name]) => !(`${name}Modifier` in ararat)).map(([name]) => name);
    expect(missing, 'each needs a line in src/builtin/modifiers.ts').to.eql([]);
    for (const [name, { nodeType }] of builtIns) {
      const modifier = new ararat[`${name}Modifier`]();
      expect(Object.keys(nodeType.attributes).filter((key) => typeof modifier[key] !== 'function')).to.eql(
        [],
      );
    }
  });

  it('follows calls on a modifier, for all its components', async () => {
    const modifier = new CommonModifier().width(50);
    await show(() => Column(() => ['a', 'b'].forEach((id) => box(id).attributeModifier(modifier))));
    modifier.height(20);
    await settled();
    expect([size('a'), size('b')]).to.eql([
      [50, 20],
      [50, 20],
    ]);
  });

  it('keeps a modifier itself in state, with its fields observed, late ones too', async () => {
    class Mine extends TextModifier {
      wide = false;
      applyNormalAttribute(instance) {
        this.onClick(() => {});
        super.applyNormalAttribute(instance);
        instance.width(this.wide ? 200 : 50).height(this.tall ?? 10);
      }
    }
    const modifier = new Mine().backgroundColor(Color.Red);
    const state = new StateCell('modifier', modifier);
    await show(() =>
      Column(() => ['a', 'b'].forEach((id) => box(id).attributeModifier(live(() => state.get())))),
    );
    expect(state.peek()).to.equal(modifier);
    modifier.wide = true;
    await settled();
    modifier.tall = 30;
    await settled();
    expect([size('b'), background('b')]).to.eql([[200, 30], RED]);
  });

  it('lets an AttributeUpdater set attributes and constructor arguments directly', async () => {
    const calls = [];
    class Updater extends AttributeUpdater {
      initializeModifier(instance) {
        calls.push('initialize');
        instance.width(60).height(60);
      }
      onComponentChanged() {
        calls.push('changed');
      }
    }
    const [updater, first] = [new Updater(), signal(true)];
    expect(updater.attribute).to.equal(undefined);
    await show(() =>
      If(
        first,
        () => box().attributeModifier(updater).height(70),
        () => box('next').attributeModifier(updater),
      ),
    );
    expect(size('box')).to.eql([60, 70]);
    updater.attribute.height(30);
    updater.updateConstructorParams('new').backgroundColor(Color.Red);
    await settled();
    expect([size('box'), byId('box').textContent, background()]).to.eql([[60, 30], 'new', RED]);
    first.value = false;
    await settled();
    expect(calls).to.eql(['initialize', 'initialize', 'changed']);
  });
});

describe('AttributeStyle', () => {
  it('lets later styles override, goes on past one that throws, and serves many components', async () => {
    class Base extends SStyle {
      initStyle(instance) {
        instance.width(70);
      }
      normalStyle(instance) {
        instance.backgroundColor(Color.Green);
      }
    }
    const attribute = new SAdapter()
      .addStyle(new Base())
      .addStyle({ pressedStyle: () => JSON.parse('{') })
      .addStyle({ normalStyle: fill(Color.Blue), pressedStyle: fill(Color.Red) })
      .buildAttribute();
    await show(() => Column(() => ['a', 'b'].forEach((id) => box(id).attributeModifier(attribute))));
    await touch('touchStart', 'a');
    expect([background('a'), background('b'), size('a')[0]]).to.eql([RED, BLUE, 70]);
    expect(takeProblems().join()).to.contain('pressedStyle');
    await touch('touchEnd');
    expect(background('a')).to.equal(BLUE);
  });

  for (const [update, method] of [
    ['updateSelect', 'selectedStyle'],
    ['updateError', 'errorStyle'],
    ['updateCustom', 'customStyle'],
  ]) {
    it(`ends the state of ${update} in the normal style, or in its own with appear false`, async () => {
      const adapter = new SAdapter().addStyle({
        normalStyle: fill(Color.Blue),
        [method]: (instance, appear) => instance.backgroundColor(appear ? Color.Red : Color.Green),
      });
      const attributes = { a: adapter.buildAttribute(false, true), b: adapter.buildAttribute(true, false) };
      await show(() => Column(() => ['a', 'b'].forEach((id) => box(id).attributeModifier(attributes[id]))));
      const seen = [[background('a'), background('b')]];
      for (const value of [true, false]) {
        for (const attribute of Object.values(attributes)) attribute[update](value);
        await settled();
        seen.push([background('a'), background('b')]);
      }
      expect(seen).to.eql([
        [NONE, BLUE],
        [RED, RED],
        [BLUE, GREEN],
      ]);
    });
  }

  it('styles combined states, and runs a state’s style once as it begins', async () => {
    let focuses = 0;
    const attribute = new SAdapter()
      .addStyle({
        hoverStyle: fill(Color.Blue),
        focusStyle: (s) => s.backgroundColor(Color.Green).opacity(++focuses),
      })
      .addCombinedStyle([SState.Focused, SState.Hovered], fill(Color.Red))
      .buildAttribute();
    await show(() =>
      Column(() => {
        Button('first').id('first');
        Button('box').id('box').attributeModifier(attribute);
      }),
    );
    await click('first');
    await press('Tab');
    expect(background()).to.equal(GREEN);
    await hover('box');
    expect([background(), focuses]).to.eql([RED, 1]);
    byId('first').focus();
    await settled();
    expect(background()).to.equal(BLUE);
  });

  it('styles a disabled component', async () => {
    await show(() =>
      box()
        .attributeModifier(new SAdapter().addStyle({ disabledStyle: fill(Color.Red) }).buildAttribute())
        .enabled(false),
    );
    expect(background()).to.equal(RED);
  });
});
