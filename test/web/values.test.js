// CSS values and dark mode in TypeScript, and a device's reading in ArkTS.
import { setViewport } from '@web/test-runner-commands';
import { $r, Column, Component, ForEach, mount, Row, settled, signal, Text, View } from 'ararat';
import promptAction from '@ohos.promptAction';
import { defineElement } from 'ararat/elements';
import { expect } from 'chai';
import { range } from '../support/boxes.js';
import { calm, markup } from '../support/markup.js';
import { afterTest, show, size, styleOf, takeProblems, until } from '../support/page.js';
import { Swatches } from './swatches.ets';

const background = (id) => styleOf(id).backgroundColor;
const swatch = (id, color) => Row().id(id).size({ width: 10, height: 10 }).backgroundColor(color);

async function showIn(style, content) {
  const container = await markup('', style);
  const app = mount(container, content);
  afterTest(() => app.unmount());
  await settled();
  return container;
}

describe('colours in TypeScript', () => {
  const RIGHT = {
    crimson: 'rgb(220, 20, 60)',
    green: 'rgb(0, 128, 0)',
    'hsl(120,100%,25%)': 'rgb(0, 128, 0)',
    'rgb(0 128 0 / 20%)': 'rgba(0, 128, 0, 0.2)',
    'oklch(1 0 0)': 'rgb(255, 255, 255)',
    'color-mix(in srgb, red, red)': 'rgb(255, 0, 0)',
    'var(--none, pink)': 'rgb(255, 192, 203)',
    '#33ff0000': 'rgba(255, 0, 0, 0.2)',
  };

  it('are read as CSS, but for hex digits, which have the alpha first', async () => {
    await show(() => Column(() => Object.keys(RIGHT).forEach((color) => swatch(color, color))));
    expect(Object.keys(RIGHT).map(background)).to.eql(Object.values(RIGHT));
  });

  it('follow a variable on the container, in options, lists and state styles too', async () => {
    const container = await showIn('--card:#ff000080;--gap:6px', () => {
      Column({ space: 'var(--gap)' }, () => {
        ForEach([1], () => swatch('a', 'var(--card)').border({ width: 1, color: 'var(--card)' }));
        swatch('b', 'red').stateStyles({ normal: (row) => row.backgroundColor('var(--card)') });
      }).id('column');
    });
    expect([background('a'), styleOf('a').borderTopColor, background('b')]).to.eql(
      Array(3).fill('rgba(255, 0, 0, 0.5)'),
    );
    expect(size('column')[1]).to.equal(26);
    container.style.cssText += '--card:blue;--gap:1rem';
    await until(() => background('a') === 'rgb(0, 0, 255)');
    expect([background('b'), size('column')[1]]).to.eql(['rgb(0, 0, 255)', 36]);
  });

  it('keep up with more variables than fit in a cache, and drop the probes of those that go', async () => {
    const items = signal(range(60));
    const container = await showIn('--n:1', () =>
      Column(() => ForEach(items, (at) => swatch(`s${at}`, `rgb(calc(var(--n) * ${at}) 0 0)`))),
    );
    const probes = () =>
      [...container.querySelectorAll('*')].find((each) => each.shadowRoot).shadowRoot.children.length;
    container.style.setProperty('--n', 2);
    await until(() => background('s59') === 'rgb(118, 0, 0)');
    items.value = [1];
    container.style.setProperty('--n', 3);
    await until(() => background('s1') === 'rgb(3, 0, 0)');
    expect(probes()).to.equal(1);
  });

  it('work in the options of an overlay', async () => {
    await show(() => Text('a'));
    promptAction.showToast({ message: 'Saved', backgroundColor: 'crimson' });
    await until(() => document.querySelector('.ark-toast'));
    expect(background(document.querySelector('.ark-toast'))).to.equal('rgb(220, 20, 60)');
  });
});

describe('lengths in TypeScript', () => {
  it('take CSS units, alone and in calc(), and follow the window', async () => {
    await setViewport({ width: 800, height: 600 });
    await show(() => {
      Column(() => {
        Text('a').id('text').fontSize('2rem').width('25vw').height('clamp(10px, 10vh, 100px)');
        Row().id('row').width('calc(100% - 2rem - 8vp)').height('0.5rem').margin({ top: '-1rem' });
      }).width(300);
    });
    expect([styleOf('text').fontSize, size('text'), size('row')]).to.eql(['32px', [200, 60], [260, 8]]);
    await setViewport({ width: 400, height: 600 });
    afterTest(() => setViewport({ width: 800, height: 600 }));
    await until(() => size('text')[0] === 100);
  });
});

describe('a value that cannot be read', () => {
  it('is named, with its attribute and its place', async () => {
    await show(() => {
      Text('a')
        .fontColor('crimsn')
        .width('12 apples')
        .margin('auto')
        .borderColor('var(--no)')
        .flexBasis('auto')
        .height('auto');
    });
    expect(takeProblems()).to.eql([
      '"crimsn" in fontColor cannot be read as a colour. (at Text) It is ignored.',
      '"12 apples" in width cannot be read as a length. (at Text) It is ignored.',
      '"auto" in margin cannot be read as a length. (at Text) It is ignored.',
      '"var(--no)" in borderColor cannot be read as a colour. (at Text) Define the variable on the element that the app is in, or above it.',
    ]);
  });

  it('is any CSS value in ArkTS, even inside a TypeScript app, whose own builder still takes them', async () => {
    await show(() => Swatches.create({ slot: () => void swatch('slot', 'crimson') }));
    expect(['green', 'crimson', 'slot'].map(background)).to.eql([
      'rgb(0, 255, 0)',
      'rgba(0, 0, 0, 0)',
      'rgb(220, 20, 60)',
    ]);
    const problems = takeProblems();
    expect(problems).to.have.length(2);
    expect(problems[0]).to.match(/^"crimson" in backgroundColor cannot be read as a colour.*A device reads/);
    expect(problems[1]).to.match(/^"2rem" in height cannot be read as a length.*A device reads/);
  });
});

describe('dark mode', () => {
  const themed = (prefix) => {
    Column(() => {
      swatch(`${prefix}sys`, $r('sys.color.background_secondary'));
      swatch(`${prefix}own`, 'light-dark(ivory, navy)');
    });
  };
  const colors = (prefix) => [background(`${prefix}sys`), background(`${prefix}own`)];
  const LIGHT = ['rgb(241, 243, 245)', 'rgb(255, 255, 240)'];
  const DARK = ['rgb(0, 0, 0)', 'rgb(0, 0, 128)'];

  it("is each app's own color-scheme, for the system's colours and the app's", async () => {
    const light = await showIn('', () => themed('a-'));
    await showIn('color-scheme:dark', () => themed('b-'));
    expect([colors('a-'), colors('b-')]).to.eql([LIGHT, DARK]);
    light.style.colorScheme = 'dark';
    await until(() => background('a-sys') === DARK[0]);
    expect(colors('a-')).to.eql(DARK);
  });

  it('reaches a component that is an element', async () => {
    @Component
    class Themed extends View {
      build() {
        themed('');
      }
    }
    defineElement('my-themed', Themed);
    const page = await markup('<my-themed></my-themed>', 'color-scheme:dark');
    await calm();
    const rows = [...page.firstChild.shadowRoot.querySelectorAll('.ark-row')];
    expect(rows.map(background)).to.eql(DARK);
  });
});
