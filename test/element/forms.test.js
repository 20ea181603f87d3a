import { expect } from 'chai';
import { settled, signal, twoWay } from 'ararat';
import 'ararat/elements';
import { $, markup, part } from '../support/markup.js';
import { click, press, type } from '../support/page.js';

let submitted;
const data = () => Object.fromEntries(new FormData($('form')));

async function form(html) {
  await markup(`<form id="form">${html}</form>`);
  submitted = [];
  $('form').addEventListener('submit', (event) => {
    event.preventDefault();
    submitted.push(Object.fromEntries(new FormData($('form'), event.submitter)));
  });
}

const FIELDS = `<ark-column space="8">
  <ark-text-input id="name" name="name" value="Ann"></ark-text-input>
  <ark-toggle id="agree" name="agree" value="yes" type="checkbox"></ark-toggle>
  <ark-slider id="level" name="level" value="20"></ark-slider>
  <ark-button id="send" type="submit" name="action" value="send">Send</ark-button>
  <ark-button id="reset" type="reset">Reset</ark-button>
</ark-column>`;

describe('controls in a form', () => {
  it('submit what the user entered, and reset', async () => {
    await form(FIELDS);
    await click($('name'));
    await type('a');
    await click($('agree'));
    await click($('level'));
    await click($('send'));
    expect(submitted).to.eql([{ name: 'Anna', agree: 'yes', level: '50', action: 'send' }]);
    expect([$('name').value, $('agree').checked, $('level').value]).to.eql(['Anna', true, 50]);
    await click($('reset'));
    expect([data(), part('name', 'control').value, part('agree').ariaChecked]).to.eql([
      { name: 'Ann', level: '20' },
      'Ann',
      'false',
    ]);
  });

  it('submit on Enter, unless the submit button is disabled', async () => {
    await form(`<input id="native"><input>${FIELDS}`);
    for (const id of ['name', 'native']) {
      await click($(id));
      await press('Enter');
    }
    expect(submitted).to.have.length(2);
    $('send').disabled = true;
    await press('Enter');
    await click($('name'));
    await press('Enter');
    await click($('send'));
    expect(submitted).to.have.length(2);
  });

  it("send input and change for the user's edits, and none for a write from code", async () => {
    await form(FIELDS);
    const log = [];
    for (const name of ['input', 'change'])
      $('form').addEventListener(name, ({ target, detail }) =>
        log.push([name, target.id, name === 'change' && detail]),
      );
    $('name').value = '';
    $('agree').checked = true;
    await settled();
    expect(log).to.eql([]);
    await click($('agree'));
    await click($('name'));
    await type('x');
    expect(log).to.have.deep.members([
      ['input', 'agree', false],
      ['change', 'agree', false],
      ['input', 'name', false],
      ['change', 'name', 'x'],
    ]);
  });

  it('are validated', async () => {
    await form(
      '<ark-text-input id="mail" name="mail" type="email" required></ark-text-input><ark-button id="send" type="submit">Go</ark-button>',
    );
    expect($('mail').validity.valueMissing).to.equal(true);
    await click($('send'));
    expect([submitted, document.activeElement]).to.eql([[], $('mail')]);
    await type('nobody');
    expect($('mail').validity.typeMismatch).to.equal(true);
    await type('@a.example');
    expect($('form').checkValidity()).to.equal(true);
    $('mail').setCustomValidity('Taken');
    expect([$('form').checkValidity(), $('mail').validationMessage]).to.eql([false, 'Taken']);
  });

  it('are named, focused and switched by their labels', async () => {
    await form(
      '<ark-text-input id="a"></ark-text-input><label id="for" for="a">City</label><label><ark-toggle id="b" type="switch"></ark-toggle><span id="around">Wi-Fi</span></label>',
    );
    expect([part('a', 'control').ariaLabel, part('b').ariaLabel]).to.eql(['City', 'Wi-Fi']);
    await click($('for'));
    expect(document.activeElement).to.equal($('a'));
    await click($('around'));
    expect($('b').checked).to.equal(true);
    await click($('b'));
    expect($('b').checked).to.equal(false);
  });

  it('are disabled by a fieldset', async () => {
    await form(`<fieldset id="set" disabled>${FIELDS}</fieldset>`);
    expect([data(), part('name', 'control').disabled]).to.eql([{}, true]);
    $('set').disabled = false;
    await settled();
    expect(part('name', 'control').disabled).to.equal(false);
  });

  it('write back through twoWay, on a reset too', async () => {
    await form(FIELDS);
    const name = signal('Bo');
    $('name').text = twoWay(name);
    await click($('name'));
    await type('b');
    expect([name.value, data().name]).to.eql(['Bob', 'Bob']);
    await click($('reset'));
    expect(name.value).to.equal('Ann');
  });
});
