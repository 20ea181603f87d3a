import 'ararat/elements';
import { expect } from 'chai';
import { createApp, ref } from 'vue/dist/vue.esm-browser.js';
import { $, calm, markup, part } from '../support/markup.js';
import { afterTest, click, press, type } from '../support/page.js';
import { createElement as h, createRoot, StrictMode, useState } from './react.bundle.js';

/** The same page in each framework: a dialog that state opens, and that refuses to close while its field is empty. */
async function exercise() {
  await calm();
  expect($('name').checkVisibility()).to.equal(false);
  for (const name of ['A', 'AB']) {
    await click($('edit'));
    await calm();
    expect(document.activeElement.id).to.equal('name');
    if (name === 'A') await press('Escape');
    await press('End');
    await type(name.at(-1));
    await calm();
    expect(part('dialog', 'heading').textContent).to.equal(`Hello ${name}`);
    await press('Escape');
    await calm();
    expect([$('dialog').open, $('state').textContent, document.activeElement.id]).to.eql([
      false,
      'false',
      'edit',
    ]);
  }
}

describe('a dialog in frameworks', () => {
  it('works in React 19', async () => {
    function Page() {
      const [open, setOpen] = useState(false);
      const [name, setName] = useState('');
      const oncancel = (event) => name || event.preventDefault();
      return [
        h('ark-button', { key: 1, id: 'edit', onClick: () => setOpen(true) }, 'Edit'),
        h('p', { key: 2, id: 'state' }, String(open)),
        h(
          'ark-dialog',
          { key: 3, id: 'dialog', open, heading: `Hello ${name}`, oncancel, onclose: () => setOpen(false) },
          h('ark-text-input', { id: 'name', value: name, onChange: (event) => setName(event.target.value) }),
        ),
      ];
    }
    const root = createRoot(await markup(''));
    afterTest(() => root.unmount());
    root.render(h(StrictMode, null, h(Page)));
    await calm();
    await exercise();
  });

  it('works in Vue 3', async () => {
    const app = createApp({
      setup: () => ({ open: ref(false), name: ref('') }),
      template: `<ark-button id="edit" @click="open = true">Edit</ark-button><p id="state">{{ open }}</p>
        <ark-dialog id="dialog" :open="open" :heading="'Hello ' + name"
            @cancel="name || $event.preventDefault()" @close="open = false">
          <ark-text-input id="name" v-model="name" />
        </ark-dialog>`,
    });
    app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('ark-');
    app.mount(await markup(''));
    afterTest(() => app.unmount());
    await exercise();
  });
});
