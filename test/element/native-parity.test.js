// Each case runs on a native control and then on its element, with real input. Both must report the same.
import { expect } from 'chai';
import { settled } from 'ararat';
import 'ararat/elements';
import { $, markup } from '../support/markup.js';
import { click, press, type } from '../support/page.js';

/** What each tag in a case stands for: the native control, and the element. */
const TAGS = {
  field: ['input', 'ark-text-input'],
  find: ['input type="search"', 'ark-search'],
  area: ['textarea', 'ark-text-area'],
  check: ['input type="checkbox"', 'ark-checkbox'],
  switch: ['input type="checkbox"', 'ark-toggle type="switch"'],
  radio: ['input type="radio"', 'ark-radio'],
  range: ['input type="range"', 'ark-slider'],
  stars: ['input type="range" min="0" max="5" step="0.5"', 'ark-rating'],
  choice: ['select', 'ark-select'],
  push: ['button', 'ark-button'],
};

const FAULTS = Object.keys(ValidityState.prototype);

function write(html, side) {
  return html.replace(/<(\w+)([^>]*)\/>|<(\/?)(\w+)/g, (all, empty, attributes, closing, name) => {
    const tag = TAGS[empty ?? name]?.[side];
    if (!tag) return all;
    const [bare] = tag.split(' ');
    return empty ? `<${tag}${attributes}></${bare}>` : closing ? `</${bare}` : `<${tag}`;
  });
}

function stateOf(control, isNative) {
  const state = (name) => control.matches(isNative ? `:${name}` : `:state(${name})`);
  const isButton = control.localName.endsWith('button');
  return {
    value: String(control.value ?? ''),
    checked: Boolean(control.checked),
    indeterminate: Boolean(control.indeterminate),
    form: control.form?.id,
    ...(!isButton && {
      faults: FAULTS.filter((name) => control.validity[name]),
      message: control.validationMessage,
      willValidate: control.willValidate,
      invalid: control.matches(':invalid'),
      userInvalid: state('user-invalid'),
    }),
  };
}

/** What a page can tell, at the start and after each step. */
async function record(html, steps, side) {
  const page = await markup(`<form id="form">${write(html, side)}</form><button id="away">Away</button>`);
  const seen = [];
  let events = [];
  for (const name of ['input', 'change', 'invalid', 'submit', 'reset']) {
    const note = (event) => {
      const { target, submitter } = event;
      if (name === 'submit') event.preventDefault();
      // Where the element is meant to differ: `change` for each edit of text, and for each phase of a slider.
      const differs =
        /text|search|slider/.test(target.localName) ||
        target.matches('input:not([type=checkbox],[type=radio])');
      if (name === 'change' && (differs || target.localName === 'ark-rating')) return;
      const how =
        submitter &&
        ['formaction', 'formmethod', 'formenctype', 'formtarget'].map((each) => submitter.getAttribute(each));
      events.push([
        name,
        target.id,
        name === 'submit' ? [[...new FormData(target, submitter)], how] : String(target.value ?? ''),
      ]);
    };
    page.addEventListener(name, note, name === 'invalid');
  }
  const look = (result) => {
    const controls = [...page.querySelectorAll('[id]')].filter(({ id }) => id.length === 1);
    seen.push({
      result,
      events,
      controls: controls.map((control) => stateOf(control, side === 0)),
      data: [...page.querySelectorAll('form')].map((form) => [...new FormData(form)]),
    });
    events = [];
  };
  look();
  for (const step of steps) {
    const result = step();
    // What code does must show at once, and still hold after the frame.
    if (!(result instanceof Promise)) look(result);
    const awaited = await result;
    await settled();
    look(awaited);
  }
  page.remove();
  return seen;
}

const tap = (id) => () => click($(id));
const keys =
  (...names) =>
  () =>
    press(...names);
const enter =
  (text, id = 'a') =>
  async () => {
    $(id).focus();
    await press('End');
    await type(text);
  };
const focus = (id) => async () => $(id).focus();
const leave = focus('away');
const set =
  (name, value, id = 'a') =>
  () =>
    void ($(id)[name] = value);
const attribute =
  (name, value, id = 'a') =>
  () =>
    value === null ? $(id).removeAttribute(name) : $(id).setAttribute(name, value);
const get =
  (...names) =>
  () =>
    names.map((name) => String($('a')[name]));
const call =
  (name, ...args) =>
  () => {
    try {
      return $('a')[name](...args);
    } catch (error) {
      return error.name;
    }
  };
const reset = () => $('form').reset();
const cancelClicks = () => $('form').addEventListener('click', (event) => event.preventDefault());
const SEND = '<push id="send" type="submit">Send</push>';
const SELECTION = get('selectionStart', 'selectionEnd', 'selectionDirection');

const TEXT_CASES = (tag) => ({
  'required, and a custom error': [
    `<${tag} id="a" name="a" required/>${SEND}`,
    call('checkValidity'),
    tap('send'),
    enter('x'),
    call('setCustomValidity', 'Taken'),
    call('setCustomValidity', ''),
    tap('send'),
    reset,
  ],
  'readonly and disabled': [
    `<${tag} id="a" name="a" readonly required/>`,
    enter('x'),
    get('readOnly', 'required'),
    set('readOnly', false),
    enter('y'),
    set('disabled', true),
  ],
  'minlength and maxlength': [
    `<${tag} id="a" name="a" minlength="3" maxlength="4"/>`,
    enter('ab'),
    leave,
    enter('cde'),
    set('value', 'z'),
    set('value', 'far too long'),
    focus('a'),
    keys('End', 'Backspace'),
    get('minLength', 'maxLength'),
  ],
  'the default value': [
    `<${tag} id="a" name="a"/>`,
    set('defaultValue', 'one'),
    enter('!'),
    set('defaultValue', 'two'),
    get('defaultValue'),
    reset,
    set('defaultValue', 'three'),
    set('value', 'mine'),
    set('defaultValue', 'four'),
  ],
  selections: [
    `<${tag} id="a" name="a"/>`,
    set('value', 'one two'),
    SELECTION,
    call('setSelectionRange', 0, 3, 'backward'),
    SELECTION,
    call('setRangeText', 'three'),
    call('setRangeText', '1', 0, 5, 'select'),
    SELECTION,
    focus('a'),
    call('select'),
    () => type('x'),
  ],
  'dirname and form': [
    `</form><div dir="rtl"><${tag} id="a" name="a" dirname="a.dir" form="form"/></div><form id="other">`,
    enter('x'),
    attribute('form', 'other'),
    set('name', 'b'),
  ],
});

const CHECK_CASES = (tag) => ({
  'clicks, keys and labels': [
    `<${tag} id="a" name="a" required/><label id="label" for="a">Agree</label>`,
    tap('a'),
    keys('Space'),
    tap('label'),
    call('click'),
    set('value', 'yes'),
    set('checked', true),
    set('disabled', true),
    call('click'),
  ],
  'the default state': [
    `<${tag} id="a" name="a" checked/>`,
    set('defaultChecked', false),
    attribute('checked', ''),
    tap('a'),
    attribute('checked', null),
    attribute('checked', ''),
    reset,
  ],
  'a cancelled click': [`<${tag} id="a" name="a"/>`, cancelClicks, tap('a'), call('click')],
});

const OPTIONS =
  '<option value="">Pick</option><option value="de">Germany</option><optgroup label="West"><option disabled>Spain</option><option id="fr" value="fr" label="France">FR</option></optgroup>';
const RADIOS =
  '<radio id="a" name="n" value="1" required/><radio id="b" name="n" value="2"/><radio id="c" name="n" value="3"/>';

const CASES = {
  'ark-text-input': {
    ...TEXT_CASES('field'),
    pattern: [
      '<field id="a" name="a" pattern="[a-c]+"/>',
      enter('ad'),
      leave,
      set('pattern', '.+'),
      attribute('pattern', '\\d'),
    ],
    number: [
      '<field id="a" name="a" type="number" min="-2" max="5" step="0.5"/>',
      enter('-'),
      () => type('1.5'),
      get('valueAsNumber'),
      keys('ArrowUp'),
      call('stepUp', 3),
      call('stepDown'),
      set('value', '0.2'),
      set('valueAsNumber', 9),
      set('value', 'x'),
      set('max', '20'),
      enter('1e'),
      leave,
      reset,
      call('setSelectionRange', 0, 1),
    ],
    email: [
      '<field id="a" name="a" type="email"/>',
      enter('a@b.c,d@e.f'),
      set('multiple', true),
      set('value', ' x@y.z '),
    ],
    'url, tel and search': [
      '<field id="a" name="a" type="url"/><field id="b" name="b" type="tel"/><field id="c" name="c" type="search"/>',
      enter('no'),
      enter('+1 x2', 'b'),
      enter('é', 'c'),
      set('value', 'https://a.example'),
    ],
    'date and time': [
      '<field id="a" name="a" type="date" min="2020-01-01" value="2019-05-06"/><field id="b" name="b" type="time" step="900" value="10:05"/>',
      get('valueAsDate', 'valueAsNumber'),
      call('stepUp'),
      set('value', 'soon'),
      focus('a'),
      () => type('0304'),
      set('valueAsDate', new Date(2e12)),
    ],
    list: [
      '<field id="a" list="towns"/><datalist id="towns"><option>Ani</option></datalist>',
      () => $('a').list.id,
    ],
    Enter: [
      `<field id="a" name="a" required/>${SEND}`,
      focus('a'),
      keys('Enter'),
      enter('x'),
      keys('Enter'),
      set('disabled', true, 'send'),
      keys('Enter'),
    ],
    'a fieldset': [
      '<fieldset id="set" disabled><field id="a" name="a" required/></fieldset>',
      set('disabled', false, 'set'),
    ],
  },
  'ark-search': TEXT_CASES('find'),
  'ark-text-area': {
    ...TEXT_CASES('area'),
    'its text, and lines': [
      `<area id="a" name="a" rows="3">\nOne</area>${SEND}`,
      enter('!'),
      keys('Enter'),
      set('value', 'a\r\nb'),
      get('rows', 'cols', 'textLength', 'defaultValue'),
      reset,
    ],
  },
  'ark-checkbox': {
    ...CHECK_CASES('check'),
    indeterminate: ['<check id="a" name="a"/>', set('indeterminate', true), tap('a')],
    Enter: [`<check id="a" name="a" checked/>${SEND}`, focus('a'), keys('Enter')],
  },
  'ark-toggle': CHECK_CASES('switch'),
  'ark-radio': {
    'a required group': [
      RADIOS + SEND,
      tap('send'),
      tap('b'),
      tap('b'),
      keys('ArrowDown'),
      set('checked', true),
      set('checked', false),
      set('required', false),
      tap('c'),
      reset,
    ],
    'a cancelled click': [RADIOS, set('checked', true), cancelClicks, tap('b')],
    'groups in two forms, and in none': [
      '<radio id="a" name="n" checked/><radio id="b" name="n" value="b"/></form><radio id="e" name="n" checked/><form id="other"><radio id="c" name="n" checked/><radio id="d" name="n" value="d"/>',
      tap('d'),
      tap('b'),
      attribute('form', 'other', 'b'),
      reset,
    ],
    'the last that is checked': [
      '<radio id="a" name="n" value="a" checked/><radio id="b" name="n" value="b" checked/>',
      tap('a'),
      reset,
      set('name', 'm'),
      tap('a'),
    ],
  },
  'ark-slider': {
    'keys, ends and steps': [
      '<range id="a" name="a" min="10" max="20" step="2" value="13"/>',
      focus('a'),
      keys('ArrowRight'),
      set('value', '99'),
      call('stepDown', 2),
      get('valueAsNumber', 'defaultValue'),
      set('max', '14'),
      reset,
    ],
  },
  'ark-rating': {
    'keys and steps': [
      '<stars id="a" name="a" value="2"/>',
      focus('a'),
      keys('ArrowRight'),
      set('value', '9'),
      call('stepDown'),
      reset,
    ],
  },
  'ark-select': {
    options: [
      `<choice id="a" name="a" required>${OPTIONS}</choice>${SEND}`,
      tap('send'),
      () => type('G'),
      get('selectedIndex'),
      set('value', 'fr'),
      set('selectedIndex', 2),
      set('value', 'none'),
      get('selectedIndex'),
      reset,
    ],
    'options that change': [
      `<choice id="a" name="a">${OPTIONS}</choice>`,
      async () => attribute('selected', '', 'fr')(),
      async () => set('value', 'f', 'fr')(),
      async () => $('fr').remove(),
      async () => $('a').append(new Option('Italy', 'it', true, true)),
      () => $('a').add(new Option('Peru'), 1),
      call('remove', 0),
      get('length', 'selectedIndex'),
      () => [$('a').options.length, $('a').selectedOptions[0].text],
      set('value', 'de'),
      reset,
    ],
  },
  'ark-button': {
    'ways to submit': [
      '<field id="b" name="b" required/><push id="a" type="submit" name="do" value="draft" formnovalidate formaction="/draft" formmethod="post" formenctype="text/plain" formtarget="_self">Save</push>',
      tap('a'),
      call('click'),
      set('formNoValidate', false),
      tap('a'),
    ],
    'a form elsewhere, and reset': [
      '<field id="b" name="b" value="1"/></form><push id="a" type="submit" form="form">Go</push><push id="c" type="reset" form="form">Undo</push><form>',
      enter('2', 'b'),
      keys('Enter'),
      tap('c'),
      tap('a'),
    ],
    'a cancelled click': ['<push id="a" type="submit">Go</push>', cancelClicks, tap('a')],
    popovertarget: [
      '<push id="a" type="button" popovertarget="tip">Tip</push><div id="tip" popover>Hi</div>',
      ...[tap('a'), tap('a'), call('click')].flatMap((step) => [
        step,
        () => $('tip').matches(':popover-open'),
      ]),
    ],
    command: [
      '<push id="a" type="button" commandfor="ask" command="show-modal">Ask</push><dialog id="ask">Hi</dialog>',
      tap('a'),
      () => [$('ask').open, $('a').commandForElement.id],
      () => $('ask').close(),
    ],
  },
};

for (const [tag, cases] of Object.entries(CASES)) {
  describe(`${tag} does as the native control does:`, () => {
    for (const [name, [html, ...steps]] of Object.entries(cases)) {
      it(name, async () => {
        const native = await record(html, steps, 0);
        const ours = await record(html, steps, 1);
        native.forEach((expected, at) => expect(ours[at], `look ${at}`).to.eql(expected));
      });
    }
  });
}
