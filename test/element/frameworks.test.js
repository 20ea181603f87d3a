import { expect } from 'chai';
import { createApp, ref } from 'vue/dist/vue.esm-browser.js';
import { settled } from 'ararat';
import 'ararat/elements';
import { $, calm, markup, part } from '../support/markup.js';
import { afterTest, click, rect, type } from '../support/page.js';
import { createElement as h, createRoot, StrictMode, useState } from './react.bundle.js';

/** The same page in each framework: a field, a switch that hides a row, and a button that reverses the rows. */
async function exercise() {
  await calm();
  await click($('name'));
  await type('Ann');
  await calm();
  expect(part('greeting').textContent).to.equal('Hello Ann');
  expect(rect($('greeting'))[0]).to.equal(12);
  await click($('reverse'));
  await calm();
  expect(rect($('b'))[1]).to.be.below(rect($('a'))[1]);
  await click($('switch'));
  await calm();
  expect([$('a'), part('reverse').disabled]).to.eql([null, true]);
  await settled();
}

describe('elements in frameworks', () => {
  it('work in React 19', async () => {
    function Page() {
      const [name, setName] = useState('');
      const [on, setOn] = useState(true);
      const [rows, setRows] = useState(['a', 'b']);
      return h(
        'ark-column',
        { space: 8, alignItems: 'start', padding: { left: 12 } },
        h('ark-text-input', { id: 'name', value: name, onChange: (event) => setName(event.target.value) }),
        h('ark-text', { id: 'greeting' }, 'Hello ', name),
        h('ark-toggle', { id: 'switch', type: 'switch', isOn: on, onchange: (event) => setOn(event.detail) }),
        h('ark-button', { id: 'reverse', enabled: on, onClick: () => setRows(rows.toReversed()) }, 'Reverse'),
        rows.filter((row) => on || row !== 'a').map((row) => h('ark-text', { key: row, id: row }, row)),
      );
    }
    const root = createRoot(await markup(''));
    afterTest(() => root.unmount());
    root.render(h(StrictMode, null, h(Page)));
    await calm();
    await exercise();
  });

  it('work in Vue 3', async () => {
    const app = createApp({
      setup: () => ({ name: ref(''), on: ref(true), rows: ref(['a', 'b']) }),
      template: `<ark-column space="8" align-items="start" :padding="{ left: 12 }">
        <ark-text-input id="name" v-model="name" />
        <ark-text id="greeting">Hello {{ name }}</ark-text>
        <ark-toggle id="switch" type="switch" :is-on="on" @change="on = $event.detail" />
        <ark-button id="reverse" :enabled="on" @click="rows.reverse()">Reverse</ark-button>
        <ark-text v-for="row in rows.filter((row) => on || row !== 'a')" :key="row" :id="row">{{ row }}</ark-text>
      </ark-column>`,
    });
    app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('ark-');
    app.mount(await markup(''));
    afterTest(() => app.unmount());
    await exercise();
  });
});
