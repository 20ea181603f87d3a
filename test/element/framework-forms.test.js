import { expect } from 'chai';
import { createApp, reactive } from 'vue/dist/vue.esm-browser.js';
import 'ararat/elements';
import { $, calm, markup, part } from '../support/markup.js';
import { afterTest, click, type } from '../support/page.js';
import { createElement as h, createRoot, StrictMode, useState } from './react.bundle.js';

const FIRST = { amount: '', country: 'fr', size: 's', agreed: false };
const COUNTRIES = { de: 'Germany', fr: 'France' };

/** The same form in each framework, whose state owns every value. */
async function fillIn(sent) {
  await calm();
  expect([$('country').value, $('s').checked, $('agreed').checked]).to.eql(['fr', true, false]);
  await click($('send'));
  expect([sent, part('amount', 'error-text').textContent]).to.eql([[], $('amount').validationMessage]);
  await type('-1.5');
  $('country').focus();
  await type('G');
  await click(part('l', 'label'));
  await click(part('agreed', 'label'));
  await click($('send'));
  expect(sent).to.eql([
    [
      { amount: '-1.5', country: 'de', size: 'l', agreed: true },
      { amount: '-1.5', country: 'de', size: 'l', agreed: 'on' },
    ],
  ]);
}

const dataOf = (form) => Object.fromEntries(new FormData(form));

describe('a form of elements', () => {
  it('works in React 19', async () => {
    const sent = [];
    function Form() {
      const [state, setState] = useState(FIRST);
      const keep = (name, from = 'value') => ({
        name,
        onchange: ({ target }) => setState((old) => ({ ...old, [name]: target[from] })),
      });
      const onSubmit = (event) => {
        event.preventDefault();
        sent.push([state, dataOf(event.target)]);
      };
      return h(
        'form',
        { id: 'order', onSubmit },
        h('ark-text-input', {
          id: 'amount',
          label: 'Amount',
          type: 'number',
          step: 0.5,
          required: true,
          value: state.amount,
          ...keep('amount'),
        }),
        h(
          'ark-select',
          { id: 'country', value: state.country, ...keep('country') },
          Object.entries(COUNTRIES).map(([value, text]) => h('option', { key: value, value }, text)),
        ),
        ['s', 'l'].map((id) =>
          h('ark-radio', { key: id, id, value: id, checked: state.size === id, ...keep('size') }, id),
        ),
        h('ark-checkbox', { id: 'agreed', checked: state.agreed, ...keep('agreed', 'checked') }, 'I agree'),
        h('ark-button', { id: 'send', type: 'submit', form: 'order' }, 'Send'),
      );
    }
    const root = createRoot(await markup(''));
    afterTest(() => root.unmount());
    root.render(h(StrictMode, null, h(Form)));
    await calm();
    await fillIn(sent);
  });

  it('works in Vue 3', async () => {
    const sent = [];
    const state = reactive({ ...FIRST });
    const send = ({ target }) => sent.push([{ ...state, amount: String(state.amount) }, dataOf(target)]);
    const app = createApp({
      setup: () => ({ state, send, COUNTRIES }),
      template: `<form @submit.prevent="send">
        <ark-text-input id="amount" name="amount" label="Amount" type="number" step="0.5" required v-model="state.amount" />
        <ark-select id="country" name="country" v-model="state.country">
          <option v-for="(text, value) in COUNTRIES" :value="value">{{ text }}</option>
        </ark-select>
        <ark-radio v-for="id in ['s', 'l']" :id="id" type="radio" name="size" :value="id" v-model="state.size">{{ id }}</ark-radio>
        <ark-checkbox id="agreed" type="checkbox" name="agreed" v-model="state.agreed">I agree</ark-checkbox>
        <ark-button id="send" type="submit">Send</ark-button>
      </form>`,
    });
    app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('ark-');
    app.mount(await markup(''));
    afterTest(() => app.unmount());
    await fillIn(sent);
  });
});
