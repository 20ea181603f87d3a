import { expect } from 'chai';
import {
  Button,
  Checkbox,
  CheckboxGroup,
  Column,
  Radio,
  Rating,
  Search,
  Select,
  SelectStatus,
  settled,
  signal,
} from 'ararat';
import { TextArea, twoWay } from 'ararat';
import { needing } from '../support/abilities.js';
import { byId, click, press, show, size, styleOf, type } from '../support/page.js';

const checked = (...ids) => ids.map((id) => byId(id).ariaChecked);

describe('Checkbox', () => {
  it('switches by mouse and Space, and takes the selected style', async () => {
    const selected = signal(false);
    await show(() =>
      Checkbox()
        .id('a')
        .select(twoWay(selected))
        .stateStyles({ selected: (box) => box.opacity(0.5) }),
    );
    await click('a');
    expect([selected.value, byId('a').role, size('a'), styleOf('a').opacity]).to.eql([
      true,
      'checkbox',
      [20, 20],
      '0.5',
    ]);
    await press('Space');
    expect(selected.value).to.equal(false);
  });

  it('is followed and set by its group', async () => {
    const results = [];
    await show(() =>
      Column(() => {
        CheckboxGroup({ group: 'g' })
          .id('all')
          .onChange(({ name, status }) => results.push(`${SelectStatus[status]} ${name}`));
        for (const name of ['a', 'b']) Checkbox({ name, group: 'g' }).id(name);
      }),
    );
    await click('b');
    expect(checked('all')).to.eql(['mixed']);
    await click('all');
    await click('all');
    expect([results, checked('all', 'a', 'b')]).to.eql([
      ['Part b', 'All a,b', 'None '],
      ['false', 'false', 'false'],
    ]);
  });
});

describe('Radio', () => {
  it('is one choice of its group, and one stop for Tab', async () => {
    const log = [];
    await show(() =>
      Column(() => {
        for (const value of ['a', 'b', 'c'])
          Radio({ value, group: 'g' })
            .id(value)
            .checked(value === 'a')
            .onChange((on) => log.push(`${value} ${on}`));
        Button('next').id('next');
      }),
    );
    await click('c');
    await press('ArrowUp');
    expect([checked('a', 'b', 'c'), log]).to.eql([
      ['false', 'true', 'false'],
      ['a false', 'c true', 'c false', 'b true'],
    ]);
    await press('Tab');
    expect(document.activeElement).to.equal(byId('next'));
  });
});

describe('Select', () => {
  needing('keys in a native pop-up').it('shows its value, and then what the user picks', async () => {
    const [selected, log] = [signal(-1), []];
    await show(() =>
      Select([{ value: 'One' }, { value: '<Two>' }])
        .id('a')
        .value('Pick')
        .selected(twoWay(selected))
        .onSelect((...args) => log.push(args)),
    );
    expect([byId('a').lastChild.textContent, size('a')[1]]).to.eql(['Pick', 40]);
    await click('a');
    await press('End', 'Enter');
    expect([log, selected.value, byId('a').lastChild.textContent]).to.eql([[[1, '<Two>']], 1, '<Two>']);
  });
});

describe('Rating', () => {
  it('lights the half star under the pointer, and takes the arrow keys', async () => {
    const rating = signal(0);
    await show(() =>
      Column(() => [
        Rating({ rating: twoWay(rating) }).id('a'),
        Rating({ rating: twoWay(rating), indicator: true }).id('b'),
      ]),
    );
    await click([60, 14]);
    await click('b');
    expect([rating.value, size('a'), size('b')]).to.eql([2.5, [140, 28], [60, 12]]);
    byId('a').querySelector('input').focus();
    await press('ArrowRight');
    expect(rating.value).to.equal(3);
  });
});

describe('TextArea', () => {
  it('grows with its lines, up to maxLines', async () => {
    const text = signal('');
    await show(() =>
      TextArea({ text: twoWay(text) })
        .id('a')
        .maxLines(3),
    );
    expect(size('a')).to.eql([360, 40]);
    await click('a');
    await type('one\n');
    expect([text.value, size('a')[1]]).to.eql(['one\n', 54]);
    text.value = 'word '.repeat(200);
    await settled();
    expect(size('a')[1]).to.equal(73);
  });
});

describe('Search', () => {
  it('submits by Enter and by its button, and clears', async () => {
    const [value, log] = [signal(''), []];
    await show(() =>
      Search({ value: twoWay(value), placeholder: 'Find' })
        .id('a')
        .searchButton('Go')
        .onSubmit((text) => log.push(text)),
    );
    const [clear, go] = byId('a').querySelectorAll('button');
    expect(clear.hidden).to.equal(true);
    await click('a');
    await type('cats');
    await press('Enter');
    await click(go);
    await click(clear);
    expect([log, value.value]).to.eql([['cats', 'cats'], '']);
  });
});
