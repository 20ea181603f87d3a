import { expect } from 'chai';
import { Grid, GridItem, List, ListItem, Select, settled, signal, TextInput, TextOverflow } from 'ararat';
import { byId, click, press, show, styleOf } from '../support/page.js';

for (const [Container, Item] of [
  [List, ListItem],
  [Grid, GridItem],
]) {
  it(`a selected ${Item.nodeType.name} takes its selected style`, async () => {
    const selected = signal(false);
    const styles = { selected: (style) => style.opacity(0.5) };
    await show(() => Container(() => Item().id('item').height(40).selected(selected).stateStyles(styles)));
    expect(styleOf('item').opacity).to.equal('1');
    selected.value = true;
    await settled();
    expect(styleOf('item').opacity).to.equal('0.5');
  });
}

it('a TextInput can end in an ellipsis', async () => {
  await show(() => TextInput({ text: 'long' }).id('field').textOverflow(TextOverflow.Ellipsis));
  expect(getComputedStyle(byId('field').querySelector('input')).textOverflow).to.equal('ellipsis');
});

it('a Select draws a divider between its options', async () => {
  await show(() =>
    Select([{ value: 'a' }, { value: 'b' }])
      .id('select')
      .divider({ strokeWidth: 2, startMargin: 8 }),
  );
  await click('select');
  const lines = [...byId('select').querySelectorAll('option')].map((option) =>
    getComputedStyle(option, '::before'),
  );
  expect([...lines.map((line) => line.borderTopWidth), lines[1].left]).to.eql(['0px', '2px', '8px']);
  await press('Escape');
});
