import { expect } from 'chai';
import { DatePicker, DatePickerDialog, settled, signal, TextPicker, TextPickerDialog } from 'ararat';
import { TimePicker, TimePickerDialog, TimePickerFormat, twoWay } from 'ararat';
import 'ararat/elements';
import { afterTest, centre, click, hover, mouse, press, show, until, wheel } from '../support/page.js';

const drum = (name) => document.querySelector(`.ark-drum[aria-label="${name}"]`);
const shown = (root = document) => [...root.querySelectorAll('.ark-drum')].map((each) => each.ariaValueText);
const button = (label) =>
  [...document.querySelectorAll('dialog[open] button')].find((each) => each.textContent === label);

async function keys(name, ...pressed) {
  drum(name).focus();
  await press(...pressed);
}

describe('TextPicker', () => {
  const range = ['a', 'b', 'c', 'd', 'e', 'f'];

  it('turns by a click, the wheel and a drag, and writes back', async () => {
    const [selected, changes] = [signal(1), []];
    const bound = twoWay(
      () => selected.value,
      (index) => (selected.value = index),
    );
    await show(() => TextPicker({ range, selected: bound }).onChange((...args) => changes.push(args)));
    const [x, y] = centre(drum('Choice'));
    await click([x, y + 46]);
    await wheel([x, y], 100);
    await until(() => selected.value === 3 && drum('Choice').children[3].style.translate === '0px');
    await hover([x, y - 46]);
    await mouse('down');
    await hover([x, y + 46]);
    await new Promise((resolve) => setTimeout(resolve, 120));
    await mouse('up');
    expect(changes).to.eql([
      ['c', 2],
      ['d', 3],
      ['b', 1],
    ]);
  });

  it('goes round, unless canLoop is off', async () => {
    const loops = signal(false);
    await show(() => TextPicker({ range, value: 'f' }).canLoop(loops));
    await keys('Choice', 'ArrowDown');
    expect(shown()).to.eql(['f']);
    loops.value = true;
    await settled();
    await press('ArrowDown');
    expect(shown()).to.eql(['a']);
  });

  it('starts the later drums of a tree afresh', async () => {
    const branch = (text) => ({ text, children: [{ text: `${text}1` }, { text: `${text}2` }] });
    let last;
    await show(() =>
      TextPicker({ range: [branch('a'), branch('b')], selected: [0, 1] }).onChange(
        (...args) => (last = args),
      ),
    );
    expect(shown()).to.eql(['a', 'a2']);
    await keys('Choice 1', 'ArrowDown');
    expect(last).to.eql([
      ['b', 'b1'],
      [1, 0],
    ]);
  });

  it('takes an empty range', async () => {
    await show(() => TextPicker({ range: [] }));
    expect(shown().join('')).to.equal('');
  });
});

describe('DatePicker', () => {
  it('keeps the day within the month, and the date within its ends', async () => {
    const changes = [];
    await show(() =>
      DatePicker({ selected: new Date(2024, 0, 31), start: new Date(2023, 5, 30) }).onChange((date) =>
        changes.push(date),
      ),
    );
    expect(shown()).to.eql(['Jan', '31', '2024']);
    await keys('Month', 'ArrowDown');
    await keys('Year', 'Home');
    expect(changes).to.eql([
      { year: 2024, month: 1, day: 29 },
      { year: 2023, month: 5, day: 30 },
    ]);
  });
});

describe('TimePicker', () => {
  it('reports the 24-hour time from either clock', async () => {
    const [military, changes] = [signal(false), []];
    await show(() =>
      TimePicker({ selected: new Date(2024, 0, 1, 12, 5, 9), format: TimePickerFormat.HOUR_MINUTE_SECOND })
        .useMilitaryTime(military)
        .onChange(({ hour }) => changes.push(hour)),
    );
    expect(shown()).to.eql(['12', '05', '09', 'PM']);
    await keys('Hour', 'ArrowDown');
    await keys('Half of the day', 'ArrowUp');
    military.value = true;
    await settled();
    expect([changes, shown()]).to.eql([
      [13, 1],
      ['01', '05', '09'],
    ]);
  });
});

describe('picker dialogs', () => {
  it('give the choice to OK, and nothing to Cancel or Escape', async () => {
    const log = [];
    const callbacks = { onAccept: (value) => log.push(value), onCancel: () => log.push('cancel') };
    TextPickerDialog.show({ range: ['a', 'b'], ...callbacks });
    await settled();
    await keys('Choice', 'ArrowDown');
    await click(button('OK'));
    DatePickerDialog.show({
      selected: new Date(2020, 2, 4),
      onDateAccept: (date) => log.push(date.getDate()),
    });
    await settled();
    await click(button('OK'));
    for (const leave of [() => click(button('Cancel')), () => press('Escape')]) {
      TimePickerDialog.show({ useMilitaryTime: true, ...callbacks });
      await settled();
      await leave();
    }
    expect(log).to.eql([{ value: 'b', index: 1 }, 4, 'cancel', 'cancel']);
  });
});

it('pickers work in HTML', async () => {
  const host = document.body.appendChild(document.createElement('div'));
  afterTest(() => host.remove());
  host.innerHTML = `<ark-text-picker range='["a","b"]' selected="1"></ark-text-picker>
    <ark-date-picker selected="2021-03-04T09:30"></ark-date-picker>
    <ark-time-picker selected="2021-03-04T09:30" use-military-time></ark-time-picker>`;
  await settled();
  expect([...host.children].map((each) => shown(each.shadowRoot))).to.eql([
    ['b'],
    ['Mar', '4', '2021'],
    ['09', '30'],
  ]);
});
