// What the form controls have that native ones lack, and what has to cross their shadow roots.
import { expect } from 'chai';
import { signal, twoWay } from 'ararat';
import 'ararat/elements';
import { needing } from '../support/abilities.js';
import { $, calm, markup, part } from '../support/markup.js';
import { afterTest, cdp, click, press, rect, size, takeProblems, type } from '../support/page.js';

const bottom = (element) => rect(element)[1] + rect(element)[3];
const right = (element) => rect(element)[0] + rect(element)[2];

/** What a screen reader is told of each control with that role. */
async function spoken(role) {
  const { nodes } = await cdp('Accessibility.getFullAXTree', {});
  return nodes
    .filter((node) => node.role?.value === role)
    .map(({ name, description, properties }) => ({
      name: name?.value.trim(),
      description: description?.value,
      ...Object.fromEntries(properties.map((each) => [each.name, each.value.value])),
    }))
    .sort((a, b) => a.name.localeCompare(b.name));
}

const PARENTS = {
  'a block': (inside) => inside,
  'a flex column': (inside) => `<div style="display:flex;flex-direction:column">${inside}</div>`,
  'an ark-column': (inside) => `<ark-column align-items="start">${inside}</ark-column>`,
  'right-to-left text': (inside) => `<div dir="rtl">${inside}</div>`,
};

describe('a label, help and an error', () => {
  const NEXT = '<div id="next" style="height:9px;width:9px"></div>';
  const LONG = 'many words '.repeat(14);

  for (const [name, parent] of Object.entries(PARENTS)) {
    it(`make room for themselves in ${name}`, async () => {
      await markup(
        parent(`<ark-text-input id="a" label="Name" help-text="${LONG}"></ark-text-input>${NEXT}`),
      );
      const [label, box, help] = ['label', 'box', 'help-text'].map((each) => part('a', each));
      expect([rect(label)[1], rect(box)[1], size(box)]).to.eql([0, Math.round(bottom(label)), [400, 40]]);
      expect(size(help)[1]).to.be.above(40);
      expect(rect($('next'))[1]).to.be.closeTo(bottom(help), 1);
      $('a').errorText = '<b>Taken</b>';
      await calm();
      expect([part('a', 'error-text').textContent, $('a').matches(':state(error)')]).to.eql([
        '<b>Taken</b>',
        true,
      ]);
      expect(rect($('next'))[1]).to.be.closeTo(bottom(help), 1);
      await click(label);
      expect(document.activeElement).to.equal($('a'));
      Object.assign($('a'), { label: '', helpText: '', errorText: '' });
      await calm();
      expect(rect($('next'))[1]).to.equal(40);
    });

    it(`wrap beside a checkbox in ${name}`, async () => {
      await markup(parent(`<ark-checkbox id="a">Agree</ark-checkbox>${NEXT}`));
      const [label, box] = [part('a', 'label'), part('a')];
      const gap = () => Math.max(rect(label)[0] - right(box), rect(box)[0] - right(label));
      expect([gap(), size(box), size(label)[1]]).to.eql([8, [20, 20], 20]);
      $('a').append(LONG);
      await calm();
      await calm();
      expect([gap(), size(box)]).to.eql([8, [20, 20]]);
      expect(size(label)[1]).to.be.above(50);
      expect(rect(label)[0]).to.be.at.least(0);
      expect(right(label)).to.be.at.most(400);
      expect(rect($('next'))[1]).to.be.at.least(bottom(label));
    });
  }

  it('keep clear of their neighbours where the width goes by content, or by weight', async () => {
    const controls = `<ark-text-input label="Name" help-text="Help" layout-weight="1"></ark-text-input>
      <ark-checkbox>Agree</ark-checkbox><ark-select label="A long label"><option>A</option></ark-select>`;
    const page =
      await markup(`<p>${controls}</p><div style="display:flex">${controls}</div><table><tr><td>${controls}</table>
      <ark-row>${controls}</ark-row><ark-flex wrap="wrap">${controls}</ark-flex>
      <ark-list height="200"><ark-list-item><ark-column>${controls.replace('layout-weight="1"', '')}</ark-column></ark-list-item></ark-list><div style="float:left">${controls}</div>`);
    await calm();
    const boxes = [...page.querySelectorAll('ark-text-input,ark-checkbox,ark-select')].flatMap(
      ({ shadowRoot }) =>
        [...shadowRoot.querySelectorAll('[part~=box],[part=label],[part=help-text]:not(:empty)')].map(rect),
    );
    const meet = (a, b) =>
      [0, 1].every(
        (dim) => Math.min(a[dim] + a[dim + 2], b[dim] + b[dim + 2]) - Math.max(a[dim], b[dim]) > 0.6,
      );
    expect(boxes).to.have.length(49);
    expect(
      boxes.filter(
        (box) => box[2] < 19 || box[3] > 41 || boxes.some((other) => other !== box && meet(box, other)),
      ),
    ).to.eql([]);
  });

  it('stay with a control that moves into a layout, and to another document', async () => {
    await markup(
      '<ark-checkbox id="a" checked>Agree</ark-checkbox><ark-row id="row"></ark-row><iframe id="frame"></iframe>',
    );
    const [control, box, label] = [$('a'), part('a'), part('a', 'label')];
    const look = () => [
      rect(label)[0] - right(box),
      rect(label)[1] - rect(box)[1],
      size(label),
      control.checked,
    ];
    const before = look();
    for (const parent of [$('frame').contentDocument.body, $('row')]) {
      parent.append(control);
      await calm();
      expect(look()).to.eql(before);
    }
  });

  it("show the browser's message once the user has left the field, and not for checkValidity()", async () => {
    await markup(
      '<form id="form"><ark-text-input id="a" label="Mail" type="email"></ark-text-input><button id="b" type="button">Next</button></form>',
    );
    let clicks = 0;
    $('b').addEventListener('click', () => clicks++);
    await click(part('a'));
    await type('no');
    $('form').checkValidity();
    await calm();
    expect(part('a', 'error-text').textContent).to.equal('');
    await click($('b'));
    expect([part('a', 'error-text').textContent, clicks]).to.eql([$('a').validationMessage, 1]);
    expect($('a').validationMessage).to.contain('@');
    $('form').reset();
    await calm();
    expect(part('a', 'error-text').textContent).to.equal('');
  });

  it('go with a control that is hidden, and come with a dialog that opens', async () => {
    await markup(
      '<ark-select id="a" label="Town"></ark-select><dialog id="ask"><ark-toggle id="b" type="switch">Wi-Fi</ark-toggle></dialog>',
    );
    $('a').visibility = 'none';
    $('ask').show();
    await calm();
    await calm();
    expect(part('a', 'label').checkVisibility()).to.equal(false);
    expect(right(part('b', 'label'))).to.be.within(right(part('b')) + 30, right($('b')));
  });
});

describe("a control's children", () => {
  it('switch it with one click, unless they are a link or it is disabled', async () => {
    const page =
      await markup(`<ark-checkbox id="a"><span id="word">Accept</span> <a id="link" href="#terms">the terms</a></ark-checkbox>
      <ark-row><ark-radio id="b" name="n">One</ark-radio><ark-toggle id="c" type="switch">Two</ark-toggle><ark-toggle id="d" disabled>Three</ark-toggle></ark-row>`);
    afterTest(() => history.replaceState(null, '', location.pathname + location.search));
    const clicks = [];
    page.addEventListener('click', ({ target }) => clicks.push(target.id));
    for (const target of [$('word'), $('link'), ...[...'bcd'].map((id) => part(id, 'label'))])
      await click(target);
    expect([[...'abcd'].map((id) => $(id).checked), location.hash]).to.eql([
      [true, true, true, false],
      '#terms',
    ]);
    expect(clicks).to.eql(['a', 'link', 'b', 'c']);
    expect(rect(part('c'))[0]).to.be.at.least(right(part('b', 'label')));
  });

  it('move inside a toggle that becomes a button', async () => {
    await markup('<ark-toggle id="a" checked><b id="word">Bold</b></ark-toggle>');
    $('a').type = 'button';
    await calm();
    expect(right($('word'))).to.be.within(20, right(part('a')));
    expect(part('a').ariaPressed).to.equal('true');
  });

  it("are a select's options, with a value that was set before they came", async () => {
    await markup('<ark-select id="a"></ark-select>');
    const country = signal('fr');
    $('a').value = twoWay(country);
    $('a').innerHTML =
      '<option value="de">Germany</option><optgroup label="West"><option value="fr">France</option></optgroup>';
    await calm();
    const select = part('a', 'control');
    expect([$('a').value, select.value, select.querySelector('optgroup').label]).to.eql([
      'fr',
      'France',
      'West',
    ]);
    $('a').focus();
    await type('G');
    expect(country.value).to.equal('de');
    $('a').firstChild.textContent = 'Deutschland';
    await calm();
    expect([select.value, part('a').lastChild.textContent]).to.eql(['Deutschland', 'Deutschland']);
  });

  it('leave a select that has none to its options property', async () => {
    await markup(
      `<form id="form"><ark-select id="a" name="a" options='[{"value":"One"},{"value":"Two"}]' selected="0"></ark-select></form>`,
    );
    const state = () => [$('a').selectedIndex, new FormData($('form')).get('a')];
    $('a').focus();
    await type('T');
    expect(state()).to.eql([1, 'Two']);
    $('form').reset();
    expect(state()).to.eql([0, 'One']);
  });
});

describe("HTML's attributes", () => {
  it('reach the field inside, and leave it again', async () => {
    const given = {
      autocomplete: 'new-password',
      inputmode: 'numeric',
      enterkeyhint: 'send',
      spellcheck: 'false',
      autocapitalize: 'words',
    };
    await markup('<ark-text-input id="a" type="password"></ark-text-input>');
    const inside = () => Object.keys(given).map((name) => part('a', 'control').getAttribute(name));
    const before = inside();
    for (const [name, value] of Object.entries(given)) $('a').setAttribute(name, value);
    await click($('a'));
    expect(inside()).to.eql(Object.values(given));
    $('a').blur();
    for (const name of Object.keys(given)) $('a').removeAttribute(name);
    await calm();
    expect(inside()).to.eql(before);
  });

  it('size a field, suggest values and take the focus', async () => {
    await markup(`<ark-text-input id="a" size="4" list="towns" autofocus></ark-text-input><ark-text-input id="b" size="8"></ark-text-input>
      <ark-text-area id="c" rows="4" cols="8"></ark-text-area><datalist id="towns"><option>Ani</option></datalist>`);
    const [a, b, c] = [...'abc'].map((id) => size(part(id)));
    expect(b[0] - 34).to.be.closeTo((a[0] - 34) * 2, 2);
    expect([c, document.activeElement]).to.eql([[b[0], 92], $('a')]);
    $('towns').append(new Option('Van'));
    await calm();
    expect([...part('a', 'control').list.options].map(({ value }) => value)).to.eql(['Ani', 'Van']);
  });

  it('warn by name where they cannot be honoured', async () => {
    await markup(`<ark-select multiple size="4"><hr></ark-select><ark-slider list="marks"></ark-slider>
      <ark-text-area wrap="hard" min-length="2"></ark-text-area><ark-text-input type="file"></ark-text-input>`);
    const problems = takeProblems();
    for (const name of [
      'select multiple',
      'select size',
      '<hr>',
      'slider list',
      'min-length',
      'wrap="hard"',
      "'file'",
    ])
      expect(
        problems.filter((text) => text.includes(name)),
        name,
      ).to.have.length(1);
  });

  it('count when they were set as properties before the upgrade', async () => {
    const page = await markup('');
    const field = document.implementation.createHTMLDocument().createElement('ark-text-input');
    page.append(Object.assign(field, { id: 'a', type: 'number', min: '5', value: '3', label: 'Age' }));
    await calm();
    expect([field.validity.rangeUnderflow, part('a', 'label').textContent]).to.eql([true, 'Age']);
  });

  it('leave a two-way binding in place after a reset', async () => {
    await markup('<form id="form"><ark-text-area id="a">First</ark-text-area></form>');
    const text = signal('Mine');
    $('a').value = twoWay(text);
    $('form').reset();
    expect(text.value).to.equal('First');
    $('a').defaultValue = 'Second';
    text.value = 'Again';
    await calm();
    expect(part('a', 'control').value).to.equal('Again');
  });

  it("submit a group's boxes as the group sets them", async () => {
    await markup(`<form id="form"><ark-checkbox-group id="all" group="g" select-all></ark-checkbox-group>
      <ark-checkbox id="a" group="g" name="a">A</ark-checkbox><ark-checkbox group="g" name="b">B</ark-checkbox></form>`);
    const names = () => [...new FormData($('form')).keys()].join('');
    const seen = [names()];
    for (const id of ['a', 'all', 'all']) {
      await click(part(id));
      seen.push(names());
    }
    expect(seen).to.eql(['ab', 'b', 'ab', '']);
  });

  it('move between the radios of one form with the arrow keys', async () => {
    const group = (first, second) =>
      `<form><ark-radio id="${first}" name="n" checked></ark-radio><ark-radio id="${second}" name="n"></ark-radio></form>`;
    await markup(group('a', 'b') + group('c', 'd'));
    $('a').focus();
    await press('ArrowUp', 'Tab');
    expect([[...'abcd'].filter((id) => $(id).checked), document.activeElement.id]).to.eql([['b', 'c'], 'c']);
  });
});

describe('a screen reader', () => {
  needing('the accessibility tree').it(
    'gets names, descriptions and states from both sides of the shadow root',
    async () => {
      await markup(`<ark-text-input id="a" aria-labelledby="name" aria-describedby="hint" aria-errormessage="hint" help-text="Short" required></ark-text-input>
      <b id="name">Code</b><i id="hint">Eight or more</i><ark-text-input label="Town" error-text="Unknown"></ark-text-input>
      <ark-checkbox>Accept <a href="#terms">the terms</a></ark-checkbox><ark-button id="b" aria-expanded="false" aria-controls="hint">More</ark-button>`);
      $('name').textContent = 'Key';
      $('b').ariaExpanded = 'true';
      await calm();
      const [first, second] = await spoken('textbox');
      expect(first).to.include({ name: 'Key', description: 'Eight or more Short', required: true });
      expect(second).to.include({ name: 'Town', description: 'Unknown', invalid: 'true' });
      expect((await spoken('checkbox'))[0].name).to.equal('Accept the terms');
      expect((await spoken('button'))[0]).to.include({ name: 'More', expanded: true });
      expect([part('b').ariaControlsElements, part('a', 'control').ariaErrorMessageElements]).to.eql([
        [$('hint')],
        [$('hint')],
      ]);
    },
  );
});
