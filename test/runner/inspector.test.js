import { expect } from 'chai';
import * as ark from 'ararat';
import { Box, range } from '../support/boxes.js';
import { show, until } from '../support/page.js';

const { Button, Column, Flex, getInspectorByKey, List, ListItem, settled, signal, Text } = ark;
const context = new ark.UIContext();
const inspect = (id) => JSON.parse(getInspectorByKey(id));

describe('the inspector', () => {
  it('prints live values in the unit that they were written in', async () => {
    const width = signal('50%');
    await show(() =>
      Text('Hi')
        .id('a')
        .size({ height: '40px' })
        .width(width)
        .fontSize(20)
        .fontWeight(ark.FontWeight.Bold)
        .fontColor(ark.Color.Green)
        .margin({ top: 4, left: '4px' })
        .border({ width: 2, style: ark.BorderStyle.Dashed }),
    );
    expect(inspect('a')).to.include({ $type: 'Text', $rect: '[4.00, 4.00],[184.00, 44.00]' });
    expect(inspect('a').$attrs).to.include({
      content: 'Hi',
      width: '50.00%',
      height: '40.00px',
      fontSize: '20.00fp',
      fontWeight: 'FontWeight.Bold',
      fontColor: '#FF008000',
      margin: '{"top":"4.00vp","right":"0.00vp","bottom":"0.00vp","left":"4.00px"}',
      borderWidth: '2.00vp',
      borderStyle: 'BorderStyle.Dashed',
      visibility: 'Visibility.Visible',
      opacity: 1,
    });
    width.value = 70;
    await settled();
    expect([inspect('a').$attrs.width, getInspectorByKey('none')]).to.eql(['70.00vp', '']);
  });

  it("prints a component's defaults, and attributes that no table lists", async () => {
    await show(() =>
      Flex({ wrap: ark.FlexWrap.Wrap }, () => ark.Slider().id('b').trackThickness(6).blockColor('#f00')).id(
        'a',
      ),
    );
    expect(inspect('a').$attrs.constructor).to.include({
      direction: 'FlexDirection.Row',
      wrap: 'FlexWrap.Wrap',
    });
    expect(inspect('b').$attrs).to.include({ trackThickness: '6.00vp', blockColor: '#FFFF0000' });
  });

  it('prints the value in effect, and nothing for what is not implemented', async () => {
    await show(() =>
      Column(() => {
        Button('a').id('button').role(ark.ButtonRole.ERROR);
        Flex(() =>
          Text(undefined, () => void ark.Span('a').id('span'))
            .fontSize('20px')
            .id('flexed'),
        );
        List().id('list').height(9).lanes(-3).divider({ strokeWidth: -1, startMargin: '2px' });
      }),
    );
    expect(inspect('button').$attrs).to.include({
      type: 'ButtonType.ROUNDED_RECTANGLE',
      backgroundColor: '#FFE84026',
      flexShrink: 0,
    });
    expect([inspect('flexed').$attrs.flexShrink, inspect('span').$attrs.fontSize]).to.eql([1, '20.00px']);
    expect(inspect('list').$attrs)
      .to.deep.include({
        lanes: '1',
        divider: { strokeWidth: '0.00vp', color: '#08000000', startMargin: '2.00px', endMargin: '0.00vp' },
      })
      .and.not.to.have.any.keys('multiSelectable', 'editMode');
  });

  it('can print every component, with the name of each enum', async () => {
    const components = Object.values(ark).filter((each) => each?.nodeType);
    const { attributesOf } = await import('../../src/platform/inspector/attributes.ts');
    await show(() => Column());
    for (const { nodeType } of components) {
      const node = nodeType.create(null);
      const enums = Object.entries(nodeType.attributes).filter(([, { parse }]) => parse.members);
      for (const [name, { parse, storedAs }] of enums)
        node.props[storedAs ?? name] = parse(Object.values(parse.members).at(-1));
      const printed = attributesOf(node);
      const unnamed = enums.filter(([name]) => /^[A-Z][a-z]+$|^undefined$/.test(printed[name]));
      const expected = nodeType.name === 'GridRow' ? ['direction'] : [];
      expect(
        unnamed.map(([name]) => name),
        nodeType.name,
      ).to.eql(expected);
      node.dispose();
    }
  });

  it('gives no size to items that a device would not have laid out', async () => {
    await show(() =>
      List(() => range(9).map((id) => ListItem(() => Box('', 50, 20)).id(`item${id}`)))
        .height(90)
        .margin(5),
    );
    expect(['item5', 'item6'].map((id) => inspect(id).$rect)).to.eql([
      '[5.00, 105.00],[55.00, 125.00]',
      '[5.00, 5.00],[5.00, 5.00]',
    ]);
  });

  it('has transforms in $rect, and apart from the frame in componentUtils', async () => {
    await show(() => Box('a', 100, 40).margin(20).scale({ x: 0.5 }).translate({ y: 10 }));
    expect(inspect('a').$rect).to.equal('[45.00, 30.00],[95.00, 70.00]');
    expect(context.getComponentUtils().getRectangleById('a')).to.deep.include({
      size: { width: 100, height: 40 },
      windowOffset: { x: 20, y: 20 },
      translate: { x: 0, y: 10, z: 0 },
      scale: { x: 0.5, y: 1, z: 1, centerX: 50, centerY: 20 },
    });
  });

  it('prints a blur as its radius, and fonts and styles as JSON', async () => {
    await show(() =>
      Column(() => {
        Button('Go').id('a').blur(15).flexBasis(20).labelStyle({ overflow: ark.TextOverflow.Clip });
        ark
          .TextInput()
          .id('b')
          .placeholderFont({ size: 14, weight: ark.FontWeight.Bold })
          .selectedBackgroundColor(ark.Color.Blue);
      }),
    );
    expect(inspect('a').$attrs).to.include({ blur: 15, backdropBlur: 0, flexBasis: '20.00vp' });
    expect(JSON.parse(inspect('a').$attrs.labelStyle).overflow).to.equal('TextOverflow.Clip');
    expect(inspect('b').$attrs).to.include({
      placeholderFont: '{"size":"14.00fp","weight":"FontWeight.Bold"}',
      selectedBackgroundColor: '#330000FF',
    });
  });

  it('walks the tree, clicks by id, and tells of a new layout', async () => {
    const label = signal('Go');
    let layouts = 0;
    context
      .getUIInspector()
      .createComponentObserver('b')
      .on('layout', () => layouts++);
    await show(() =>
      Column(() =>
        Button(label)
          .id('b')
          .onClick(() => (label.value = 'Going on')),
      ).id('a'),
    );
    expect([ark.sendEventByKey('b', 10, ''), ark.sendEventByKey('none', 10, '')]).to.eql([true, false]);
    await until(() => layouts === 2);
    expect(ark.getInspectorTree().$children[0].$children[0].$type).to.equal('Button');
    const { $children } = JSON.parse(context.getFilteredInspectorTreeById('a', 1, ['label']));
    expect($children[0].$attrs).to.eql({ label: 'Going on' });
    expect(() => context.getFilteredInspectorTree(null)).to.throw('not an array');
  });
});
