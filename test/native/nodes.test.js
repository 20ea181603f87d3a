import { expect } from 'chai';
import {
  Column,
  ComponentContent,
  ContentSlot,
  typeNode,
  If,
  NodeContent,
  Refresh,
  Text,
  UIContext,
  settled,
  signal,
  wrapBuilder,
} from 'ararat';
import {
  createNode,
  getNodeContent,
  getNodeHandle,
  registerCustomEventReceiver,
  unregisterCustomEventReceiver,
} from 'ararat/native';
import shapes from '../../examples/native-nodes/native/shapes.ts';
import entry from '../../examples/native/entry.ts';
import { codeOf, detailOf } from '../custom-node/support.js';
import {
  afterTest,
  byId,
  click,
  hover,
  mouse,
  pixels,
  rect,
  show,
  size,
  takeProblems,
  until,
} from '../support/page.js';

const context = new UIContext();

async function showNative(node) {
  const content = new NodeContent();
  getNodeContent(content).addNode(node);
  await show(() => ContentSlot(content));
}

describe('native nodes', () => {
  it('have attributes, events and children', async () => {
    const column = createNode('Column', { space: 4 });
    const [a, b, c] = ['a', 'b', 'c'].map((id) =>
      createNode('Text', id).setAttribute('id', id).setAttribute('height', 20),
    );
    column.addChild(c);
    column.insertChildAt(a, 0);
    column.insertChildAfter(b, a);
    let clicks = 0;
    b.registerEvent('onClick', () => clicks++);
    await showNative(column);
    await click('b');
    expect([rect('c')[1], clicks, b.getAttribute('height'), b.nextSibling === c, b.parent === column]).to.eql(
      [48, 1, 20, true, true],
    );
    b.setAttribute('content', 'changed').setAttribute('margin', 9).resetAttribute('margin');
    column.removeChild(a);
    await settled();
    expect([byId('b').textContent, rect('b')[1], column.childCount]).to.eql(['changed', 0, 2]);
    expect(codeOf(() => b.setAttribute('nonsense', 1))).to.equal(106102);
    expect(detailOf(() => createNode('Row').addChild(b))).to.match(/already has a parent/);
    a.dispose();
    expect(detailOf(() => column.addChild(a))).to.match(/disposed/);
  });

  it('send registered events to each receiver, then to the one global receiver', async () => {
    const [node, log] = [createNode('Custom').setAttribute('id', 'node'), []];
    const first = ({ type, targetId, userData }) => log.push(`${type} ${targetId} ${userData}`);
    node.addCustomEventReceiver(first);
    node.addCustomEventReceiver((event) => event.node.setMeasuredSize(30, 20));
    registerCustomEventReceiver(() => log.push('replaced'));
    registerCustomEventReceiver(() => log.push('global'));
    afterTest(unregisterCustomEventReceiver);
    node.registerCustomEvent('measure', { targetId: 7, userData: 'data' });
    await showNative(node);
    node.removeCustomEventReceiver(first);
    node.markDirty('measure');
    await settled();
    expect([log, size('node')]).to.eql([
      ['measure 7 data', 'global', 'global'],
      [30, 20],
    ]);
    expect(() => node.setMeasuredSize(1, 1)).to.throw(/outside this node's measure event/);
    expect(() => node.layout(1, 1)).to.throw(/outside the parent's layout/);
    node.unregisterCustomEvent('measure');
    await settled();
    expect(size('node')).to.eql([0, 0]);
  });

  it('report a receiver that throws, and lay out as usual', async () => {
    const node = createNode('Custom');
    node.attribute.id('node').width(9).height(9);
    node.addCustomEventReceiver(() => {
      throw new Error('broken');
    });
    node.registerCustomEvent('measure');
    await showNative(node);
    expect([size('node'), takeProblems().length]).to.eql([[9, 9], 1]);
  });

  it('mount ArkTS nodes, and change them only where that is allowed', async () => {
    const content = new ComponentContent(
      context,
      wrapBuilder((given) => Text(() => given.text).id('text')),
      { text: 'one' },
    );
    const [row, frameNode] = [createNode('Row'), typeNode.createNode(context, 'Stack')];
    row.addChild(getNodeHandle(content));
    await showNative(row);
    content.update({ text: 'two' });
    await settled();
    expect(byId('text').textContent).to.equal('two');
    expect(codeOf(() => getNodeHandle(content).setAttribute('width', 1))).to.equal(106103);
    expect(codeOf(() => getNodeHandle(frameNode).setAttribute('width', 1))).to.equal(106103);
    frameNode.setCrossLanguageOptions({ attributeSetting: true });
    getNodeHandle(frameNode).setAttribute('width', 1);
    expect(frameNode.getUserConfigSize().width.value).to.equal(1);
  });

  it('hear their content enter and leave a slot', async () => {
    const [content, shown, log] = [new NodeContent(), signal(true), []];
    const handle = getNodeContent(content);
    handle.userData = 'mine';
    handle.registerCallback((event) => log.push(`${event.type} ${event.content.userData}`));
    handle.addNode(createNode('Text', 'b'));
    handle.insertNode(createNode('Text', 'a'), 0);
    await show(() => Column(() => If(shown, () => ContentSlot(content))).id('column'));
    for (const value of [false, true]) {
      shown.value = value;
      await settled();
    }
    expect([log, byId('column').textContent]).to.eql([['attach mine', 'detach mine', 'attach mine'], 'ab']);
  });
});

describe('the native examples', () => {
  it('centre a node that draws itself', async () => {
    const content = new NodeContent();
    shapes.mount(content);
    await show(() => ContentSlot(content));
    expect([rect('container'), rect('square')]).to.eql([
      [0, 0, 350, 350],
      [100, 100, 150, 150],
    ]);
    expect(await pixels([110, 110], [175, 175])).to.eql([
      [211, 211, 211],
      [255, 228, 181],
    ]);
    shapes.setPadding(20);
    shapes.setColor(0xff00ff7f);
    await settled();
    expect([size('container'), await pixels([95, 95])]).to.eql([[190, 190], [[0, 255, 127]]]);
  });

  it('refresh a native list inside a declarative Refresh', async () => {
    const builder = wrapBuilder((given) =>
      Refresh({ refreshing: () => given.isRefreshing }, () => ContentSlot(() => given.slot)).onRefreshing(
        () => given.onRefreshing(),
      ),
    );
    entry.registerCreateMixedRefreshNode((settings) => {
      const slot = new NodeContent();
      return { content: new ComponentContent(context, builder, { ...settings, slot }), childSlot: slot };
    });
    entry.registerUpdateMixedRefreshNode((content, slot, settings) => content.update({ ...settings, slot }));
    const root = new NodeContent();
    entry.createNativeRoot(root);
    await show(() => ContentSlot(root));
    await hover([100, 20]);
    await mouse('down');
    await hover([100, 200]);
    await mouse('up');
    await until(() => byId('list').textContent.startsWith('Refreshed 1') && rect('list')[1] === 0);
    entry.destroyNativeRoot();
    await settled();
    expect(byId('list')).to.equal(null);
  });
});
