import { expect } from 'chai';
import * as ararat from 'ararat';
import { canIUse, Column, getContext, NavDestination, Navigation, NavPathStack, Scroller } from 'ararat';
import { Text, TextModifier, View } from 'ararat';
import { sdkTypes } from '../../src/compiler/members.generated.ts';
import * as drawing from '../../src/graphics/drawing/index.ts';
import { createAtManager } from '../../src/platform/ability/access-control.ts';
import AbilityStage from '../../src/platform/ability/ability-stage.ts';
import UIAbility from '../../src/platform/ability/ui-ability.ts';
import { getDefaultDisplaySync } from '../../src/platform/device/display.ts';
import { createHttp } from '../../src/platform/net/http.ts';
import { mainWindow, windowStage } from '../../src/platform/window/window.ts';
import { byId, click, show, takeProblems } from '../support/page.js';

const named = () => takeProblems().map((text) => text.split(' ')[0]);
const failure = (promise) =>
  promise.then(
    () => 'succeeded',
    ({ code }) => code,
  );

async function shown(members = {}) {
  let view;
  class Page extends View {
    build() {
      Text('a');
    }
  }
  Object.assign(Page.prototype, members, {
    onDidBuild() {
      view = Object(this);
    },
  });
  await show(() => Page.create());
  return view;
}

describe('a missing part of the UI', () => {
  it('warns by name and lets its caller go on', async () => {
    const ui = (await shown()).getUIContext();
    expect(ui.setKeyboardAvoidMode(0)).to.equal(undefined);
    expect(ui.requireDynamicSyncScene('a')).to.eql([]);
    expect(ui.getFont().getFontByName('a').family).to.equal(undefined);
    expect(ui.getMagnifier().unbind()).to.equal(undefined);
    expect(named()).to.eql([
      'UIContext.setKeyboardAvoidMode',
      'UIContext.requireDynamicSyncScene',
      'UIContext.Font.getFontByName',
      'UIContext.getMagnifier',
      'Magnifier.unbind',
    ]);
  });

  it('ends a task at once, and fails to give a result', async () => {
    const ui = (await shown()).getUIContext();
    expect(await failure(ui.openBindSheet())).to.equal('succeeded');
    expect(await failure(ui.getComponentSnapshot().getWithRange())).to.equal(801);
    expect(named()).to.eql(['UIContext.openBindSheet', 'ComponentSnapshot.getWithRange']);
  });

  it('is named on an event, which still spreads and prints as it did', async () => {
    let event;
    await show(() =>
      Text('a')
        .id('a')
        .onClick((given) => (event = given)),
    );
    await click(byId('a'));
    expect({ ...event }).not.to.have.property('hand');
    expect(takeProblems()).to.eql([]);
    expect(event.hand).to.equal(undefined);
    expect(named()).to.eql(['ClickEvent.hand']);
  });

  it("is named where a modifier is applied, be it the component's own attribute or a universal one", async () => {
    const modifier = new TextModifier().selectedDragPreviewStyle({}).edgeLight({}).width(30);
    await show(() => Text('a').id('a').attributeModifier(modifier));
    expect(byId('a').offsetWidth).to.equal(30);
    expect(takeProblems().join()).to.include('Text.selectedDragPreviewStyle').and.include('Text.edgeLight');
    expect(modifier.lanes).to.equal(undefined);
  });

  it("gives way to a subclass's member", () => {
    class Mine extends Scroller {
      contentSize = () => 5;
    }
    expect(new Mine().contentSize()).to.equal(5);
  });
});

describe('a missing part of a device service', () => {
  it('fails with 801 in the way that it would have answered', async () => {
    expect(() => mainWindow().isFocused())
      .to.throw(/Window\.isFocused/)
      .with.property('code', 801);
    expect(await failure(getContext().openLink('a'))).to.equal(801);
    expect(await new Promise((resolve) => mainWindow().minimize(resolve))).to.have.property('code', 801);
    expect(named()).to.eql([
      'window.Window.isFocused',
      'UIAbilityContext.openLink',
      'window.Window.minimize',
    ]);
  });

  it('is undefined if it is data, and keeps what is written to it', () => {
    const display = getDefaultDisplaySync();
    expect([getContext().filesDir, display.refreshRate]).to.eql([undefined, undefined]);
    display.refreshRate = 90;
    expect(display.refreshRate).to.equal(90);
    expect(new Set(named())).to.eql(new Set(['Context.filesDir', 'display.Display.refreshRate']));
  });
});

describe('a name that the SDK does not have', () => {
  it('is undefined, with no warning', () => {
    for (const object of [createHttp(), getContext(), mainWindow(), new Scroller()]) {
      expect([object.colour, object.then]).to.eql([undefined, undefined]);
    }
    expect(takeProblems()).to.eql([]);
  });
});

describe('what the compiler lists as missing', () => {
  const classesOf = (module, prefix) =>
    Object.entries(module).flatMap(([name, value]) => [
      [`${prefix}${name}.static`, value],
      ...(/^class\b/.test(value.toString?.()) ? [[`${prefix}${name}`, value.prototype]] : []),
    ]);

  it('has a stand-in, on every exported class and on the objects that modules give', () => {
    const objects = [
      ...classesOf(ararat, ''),
      ...classesOf(drawing, 'drawing.'),
      ['CustomComponent', View.prototype],
      ['CanvasRenderingContext2D', new ararat.CanvasRenderingContext2D()],
      ['OffscreenCanvasRenderingContext2D', new ararat.OffscreenCanvasRenderingContext2D(1, 1)],
      ['UIAbility', new UIAbility()],
      ['AbilityStage', new AbilityStage()],
      ['UIAbilityContext', getContext()],
      ['window.Window', mainWindow()],
      ['window.WindowStage', windowStage()],
      ['http.HttpRequest', createHttp()],
      ['abilityAccessCtrl.AtManager', createAtManager()],
    ];
    const members = objects.flatMap(([type, object]) =>
      Object.entries(sdkTypes.get(type)?.lacks ?? {})
        .filter(([, lack]) => lack !== 'hook')
        .map(([name]) => [`${type}.${name}`, name in object]),
    );
    expect(members.length).to.be.above(300);
    expect(members.filter(([, isThere]) => !isThere).map(([api]) => api)).to.eql([]);
  });
});

describe('a hook that is never called', () => {
  it('is named when its component is made', async () => {
    await shown({ onWillApplyTheme() {}, onNewParam() {} });
    expect(named()).to.eql(['CustomComponent.onWillApplyTheme']);
  });
});

describe("a component's queries", () => {
  it('give nothing outside a Navigation and the router', async () => {
    const view = await shown();
    const answers = [view.queryNavDestinationInfo(), view.queryNavigationInfo(), view.queryRouterPageInfo()];
    expect(answers).to.eql([undefined, undefined, undefined]);
  });

  it('describe the destination and the Navigation around it, from aboutToAppear on', async () => {
    const stack = new NavPathStack();
    const seen = [];
    const outer = [];
    class Inner extends View {
      aboutToAppear() {
        seen.push({ view: this, ...this.queryNavDestinationInfo(), ...this.queryNavigationInfo() });
      }
      build() {
        Text('a');
      }
    }
    class Outer extends View {
      build() {
        outer.push(this);
        NavDestination(() => Column(() => Inner.create()));
      }
    }
    stack.disableAnimation(true);
    await show(() =>
      Navigation(stack, () => {})
        .id('nav')
        .navDestination(() => Outer.create()),
    );
    stack.pushPathByName('first', 1);
    await ararat.settled();
    stack.pushPathByName('second', 2);
    await ararat.settled();
    expect(seen.map(({ name, param, index, navigationId }) => [name, param, index, navigationId])).to.eql([
      ['first', 1, 0, 'nav'],
      ['second', 2, 1, 'nav'],
    ]);
    expect(seen[0].pathStack).to.equal(stack);
    const [ON_HIDDEN, ON_ACTIVE] = [1, 8];
    expect(seen.map(({ view }) => view.queryNavDestinationInfo().state)).to.eql([ON_HIDDEN, ON_ACTIVE]);
    expect(outer[0].queryNavDestinationInfo()).to.equal(undefined);
    expect(outer[0].queryNavDestinationInfo(true).name).to.equal('first');
  });
});

describe('canIUse', () => {
  it('is true only for a capability that is here', () => {
    const asked = ['ArkUI.ArkUI.Full', 'Communication.NetStack', 'Sensors.Sensor', 'ArkUI', 'No.Such.Thing'];
    expect(asked.map((name) => canIUse(`SystemCapability.${name}`))).to.eql([
      true,
      true,
      false,
      false,
      false,
    ]);
    expect(canIUse()).to.equal(false);
  });
});
