import { showToast } from 'ararat/elements';
import { expect } from 'chai';
import { drag } from '../support/drag.js';
import { $, calm, markup, part } from '../support/markup.js';
import { centre, click, hover, press, takeProblems, type, until } from '../support/page.js';
import { axe } from './axe.bundle.js';

const focused = () => document.activeElement.id;
const box = (element) => element.getBoundingClientRect();
const CORNER = [790, 590];

function record(id, ...types) {
  const seen = [];
  for (const type of types)
    $(id).addEventListener(type, ({ detail }) => seen.push(detail?.reason ?? detail?.value ?? type));
  return seen;
}

for (const tag of ['ark-dialog', 'ark-sheet']) {
  describe(tag, () => {
    const page = (attributes = '', style = '') =>
      markup(
        `<ark-button id="opener">Rename</ark-button><input id="behind">
        <${tag} id="it" for="opener" heading="Rename <b>file</b>" ${attributes}>
          <form id="form" method="dialog"><p>A name</p><ark-text-input id="name" name="name" required></ark-text-input></form>
          <button id="keep" slot="footer" form="form" value="keep" formnovalidate>Keep</button>
          <ark-button id="save" slot="footer" form="form" type="submit" value="save">Save</ark-button>
        </${tag}>`,
        style,
      );
    const open = async () => (await click($('opener')), calm());

    it('takes the focus, keeps it from the page, and gives it back on Escape', async () => {
      await page();
      const seen = record('it', 'open', 'cancel', 'close');
      expect($('name').checkVisibility()).to.equal(false);
      await open();
      expect([focused(), $('it').getAttribute('open')]).to.eql(['name', '']);
      expect(box(part('name')).width).to.be.closeTo(box(part('it', 'panel')).width - 48, 1);
      expect(part('it', 'heading').textContent).to.equal('Rename <b>file</b>');
      $('behind').focus();
      await press('Tab');
      expect(focused()).to.equal('keep');
      await press('Escape');
      expect([focused(), $('it').open, seen]).to.eql(['opener', false, ['open', 'escape', 'close']]);
      await press('Enter');
      expect(focused()).to.equal('name');
    });

    it('stays open for as long as `cancel` is prevented', async () => {
      await page('open');
      const seen = record('it', 'cancel', 'close');
      $('it').addEventListener('cancel', (event) => event.preventDefault());
      await press('Escape', 'Escape', 'Escape');
      await click([5, 5]);
      await click(part('it', 'close-button'));
      expect(seen).to.eql(['escape', 'escape', 'escape', 'outside', 'close-button']);
      expect($('name').checkVisibility()).to.equal(true);
      $('it').removeAttribute('open');
      await calm();
      expect([seen.at(-1), $('name').checkVisibility()]).to.eql(['close', false]);
    });

    it('closes with the value of the button that submits a valid form', async () => {
      await page('auto-cancel="false" show-close="false"');
      await open();
      await click([5, 5]);
      await click($('save'));
      expect([$('it').open, part('it', 'close-button')]).to.eql([true, null]);
      await click($('name'));
      await type('Notes');
      await click($('save'));
      expect([$('it').open, $('it').returnValue]).to.eql([false, 'save']);
      await open();
      expect([$('name').value, $('it').returnValue]).to.eql(['Notes', '']);
      await click($('keep'));
      expect($('it').returnValue).to.equal('keep');
    });

    it('mirrors, and frees the page when it is removed', async () => {
      await page('open dir="rtl"');
      expect(box(part('it', 'close-button')).left).to.be.closeTo(box(part('it', 'panel')).left + 16, 1);
      $('it').remove();
      await click($('behind'));
      expect(focused()).to.equal('behind');
    });
  });
}

describe('overlay elements together', () => {
  it('a sheet stops at its detents, and is dragged shut', async () => {
    await markup('<ark-sheet id="it" open heading="Places" detents="200 50% tall">Text</ark-sheet>');
    expect(takeProblems().join()).to.include("'tall'").and.include('<ark-sheet detents>');
    const seen = record('it', 'cancel');
    const pull = (by) => {
      const [x, y] = centre(part('it', 'heading'));
      return drag([x, y], [x, y + by]);
    };
    expect(box(part('it', 'panel')).height).to.equal(200);
    await pull(-90);
    await until(() => box(part('it', 'panel')).height === innerHeight / 2);
    await pull(220);
    expect([seen, $('it').open]).to.eql([['drag'], false]);
  });

  it('Escape closes only the top one', async () => {
    await markup(`<ark-dialog id="it" open heading="Outer"><button id="more">More</button>
      <ark-menu id="menu" for="more"><ark-menu-item id="one">One</ark-menu-item></ark-menu>
      <dialog id="native"><button>Native</button></dialog></ark-dialog>`);
    await click($('more'));
    expect(focused()).to.equal('one');
    await press('Escape');
    expect([$('menu').open, $('it').open, focused()]).to.eql([false, true, 'more']);
    $('native').showModal();
    await press('Escape');
    expect([$('native').open, $('it').open]).to.eql([false, true]);
  });

  it('takes no room among the children of an ark-row', async () => {
    await markup(`<ark-row space="10"><ark-button id="a">A</ark-button>
      <ark-dialog id="it" for="a" heading="Hi"><ark-button id="inner">In</ark-button></ark-dialog>
      <ark-button id="b">B</ark-button></ark-row>`);
    expect(box(part('b')).left - box(part('a')).right).to.be.closeTo(10, 1);
    await click($('a'));
    await calm();
    const seen = record('inner', 'click');
    await click($('inner'));
    expect([seen, $('it').open]).to.eql([['click'], true]);
  });

  it('names what it cannot honour', async () => {
    await markup(`<ark-dialog padding="4" class="a" data-b title="c" style="color:red" tabindex="-1"></ark-dialog>
      <ark-popup id="lost" for="nobody" open>Tip</ark-popup>
      <b id="b">b</b><ark-menu for="b" placement="under" open><input></ark-menu>`);
    const problems = takeProblems();
    expect(problems).to.have.length(4);
    for (const name of ['padding', "'nobody'", "'under'", '<input>'])
      expect(problems.join()).to.include(name);
    expect($('lost').open).to.equal(false);
  });
});

describe('ark-menu', () => {
  const page = (attributes = '', style = '') =>
    markup(
      `<ark-button id="opener">Edit</ark-button><button id="next">Next</button>
      <ark-menu id="it" for="opener" ${attributes}>
        <ark-menu-item id="cut" value="x" label-info="Ctrl+X">Cut</ark-menu-item>
        <ark-menu-item id="copy">Copy</ark-menu-item>
        <ark-menu-item id="paste" disabled>Paste</ark-menu-item>
        <hr>
        <ark-menu-item id="wrap" type="checkbox">Wrap</ark-menu-item>
        <ark-menu-item id="left" type="radio" selected>Left</ark-menu-item>
        <ark-menu-item id="right" type="radio">Right</ark-menu-item>
      </ark-menu>`,
      `left:200px;${style}`,
    );

  it('follows the keys of a menu button', async () => {
    await page();
    const seen = record('it', 'select');
    $('opener').focus();
    const visited = [];
    for (const key of ['ArrowUp', 'ArrowDown', 'ArrowUp', 'Home', 'c', 'c', 'End', 'c', 'o', 'ArrowDown']) {
      await press(key);
      visited.push(focused());
    }
    expect(visited.join(' ')).to.equal('right cut right cut copy cut right cut copy paste');
    expect($('opener').ariaExpanded).to.equal('true');
    await press('Enter', 'ArrowUp', 'Enter');
    expect([seen, $('it').open, focused()]).to.eql([['Copy'], false, 'opener']);
    await press('Space', 'Space');
    expect([seen, $('it').open, $('opener').ariaExpanded]).to.eql([['Copy', 'x'], false, 'false']);
    await press('Enter', 'Tab');
    expect([$('it').open, focused()]).to.eql([false, 'next']);
  });

  it('keeps checkboxes and radios, and closes from its opener or outside', async () => {
    await page();
    $('it').addEventListener('select', (event) => event.preventDefault());
    await click($('opener'));
    for (const id of ['wrap', 'right']) await click($(id));
    expect(['wrap', 'left', 'right'].map((id) => $(id).ariaChecked)).to.eql(['true', 'false', 'true']);
    const states = [];
    for (const target of [$('opener'), $('opener'), CORNER]) {
      await click(target);
      states.push($('it').open);
    }
    expect(states).to.eql([false, true, false]);
  });

  for (const [direction, edge] of Object.entries({ ltr: 'left', rtl: 'right' })) {
    it(`starts at its opener's ${edge} edge in ${direction}`, async () => {
      await page('', `direction:${direction}`);
      await click($('opener'));
      expect(box(part('it', 'panel'))[edge]).to.be.closeTo(box($('opener'))[edge], 1);
    });
  }

  it('opens at the pointer as a context menu', async () => {
    await page('trigger="context-menu"');
    await click($('opener'));
    expect($('it').open).to.equal(false);
    await click($('opener'), 'right');
    const { left, top } = box(part('it', 'panel'));
    expect([left, top]).to.eql(centre($('opener')));
  });
});

describe('ark-popup', () => {
  const page = (popup) =>
    markup(
      `<button id="before">Before</button><ark-button id="opener">Go</ark-button>${popup}<button id="after">After</button>`,
      'top:200px',
    );

  it('is a tooltip for the pointer and the keyboard', async () => {
    await page('<ark-popup id="it" for="opener">Starts it</ark-popup>');
    expect(part('opener', 'control').ariaDescription).to.equal('Starts it');
    await hover($('opener'));
    await until(() => $('it').open);
    await calm();
    expect(box(part('it', 'panel')).bottom).to.be.below(box($('opener')).top);
    await hover(CORNER);
    await until(() => !$('it').open);
    $('before').focus();
    const states = [];
    for (const key of ['Tab', 'Tab', 'Shift+Tab', 'Escape']) {
      if (key === 'Shift+Tab') $('opener').focus();
      else await press(key);
      states.push([focused(), $('it').open].join());
    }
    expect(states).to.eql(['opener,true', 'after,false', 'opener,true', 'opener,false']);
  });

  it('is a popover that takes the focus, and closes when that leaves', async () => {
    await page(
      '<ark-popup id="it" for="opener" trigger="click"><a id="link" href="#more">More</a></ark-popup>',
    );
    await click($('opener'));
    expect([focused(), part('opener', 'control').ariaExpanded]).to.eql(['link', 'true']);
    await press('Escape');
    expect([focused(), $('it').open]).to.eql(['opener', false]);
    await press('Enter', 'Tab');
    expect([focused(), $('it').open]).to.eql(['after', false]);
  });

  it('shows the message of bind-popup, from an attribute or a property', async () => {
    await markup(
      `<ark-button bind-popup='[true,{"message":"One"}]'>A</ark-button><ark-button id="b">B</ark-button>`,
    );
    $('b').bindPopup = [true, { message: 'Two' }];
    await calm();
    expect([...document.querySelectorAll('.ark-popup')].map((each) => each.innerText)).to.eql(['One', 'Two']);
  });
});

describe('ark-symbol-glyph', () => {
  const outline = (id) => part(id, 'svg').firstChild.getAttribute('d');

  it("stands beside a button's text, in its colour", async () => {
    await markup(
      '<ark-button id="b"><ark-symbol-glyph id="g" name="plus"></ark-symbol-glyph> <span id="t">Add</span></ark-button>',
    );
    expect(part('g', 'svg').firstChild.getBBox()).to.include({ width: 14, height: 14 });
    expect(box($('g')).right).to.be.at.most(box($('t')).left);
    expect(box($('g')).left).to.be.above(box($('b')).left);
    expect(getComputedStyle(part('g', 'svg')).fill).to.equal(getComputedStyle(part('b')).color);
  });

  it("takes a system symbol's name, a size and a label, and warns of an unknown name", async () => {
    await markup(`<ark-symbol-glyph id="a" name="sys.symbol.trash" font-size="40" aria-label="Bin"></ark-symbol-glyph>
      <ark-symbol-glyph id="b" name="delete-outline"></ark-symbol-glyph>`);
    expect(outline('a')).to.match(/^M/).and.equal(outline('b'));
    expect([box($('a')).width, $('a').role, $('b').role]).to.eql([40, 'img', null]);
    $('b').name = 'constructor';
    await until(() => outline('b') === '');
    expect(takeProblems().join()).to.include("'constructor'");
  });
});

describe('axe finds nothing serious in an open', () => {
  const OPEN = {
    dialog: '<ark-dialog open heading="Title">Text<ark-button slot="footer">Go</ark-button></ark-dialog>',
    sheet: '<ark-sheet open aria-label="Title">Text</ark-sheet>',
    'menu and tooltip': `<ark-button id="a">Edit</ark-button><ark-popup for="a" placement="end" open>Tip</ark-popup>
      <ark-menu for="a" open><ark-menu-item label-info="F2"><ark-symbol-glyph name="pencil"></ark-symbol-glyph>Rename</ark-menu-item>
      <hr><ark-menu-item type="radio" selected>One</ark-menu-item></ark-menu>`,
  };
  for (const [name, html] of Object.entries(OPEN)) {
    it(name, async () => {
      const { violations, passes } = await axe.run(await markup(html));
      expect(violations.filter(({ impact }) => /serious|critical/.test(impact)).map(({ id }) => id)).to.eql(
        [],
      );
      expect(passes.map(({ id }) => id)).to.include('aria-allowed-attr');
    });
  }
});

describe('showToast', () => {
  it('puts its text in a live region', async () => {
    showToast('<b>Saved</b>');
    await until(() => document.querySelector('[role=status]')?.textContent === '<b>Saved</b>');
  });
});
