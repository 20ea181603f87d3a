import { expect } from 'chai';
import {
  BuilderNode,
  Column,
  Component,
  ComponentContent,
  Consume,
  ContentSlot,
  If,
  NodeContainer,
  NodeContent,
  Provide,
  ReactiveBuilderNode,
  Row,
  Scroll,
  Scroller,
  State,
  Text,
  TextInput,
  TouchType,
  View,
  settled,
  signal,
  wrapBuilder,
} from 'ararat';
import { byId, click, rect, show, takeProblems, type } from '../support/page.js';
import { box, codeOf, context, Holder, showNode } from './support.js';

function built(build, arg, options) {
  const node = new BuilderNode(context);
  node.build(wrapBuilder(build), arg, options);
  return node;
}

describe('NodeContainer', () => {
  it('puts its node top-left, and tells its controller what happens', async () => {
    const log = [];
    const holder = new Holder(box('node'));
    for (const hook of [
      'aboutToAppear',
      'aboutToDisappear',
      'onAttach',
      'onDetach',
      'onWillBind',
      'onBind',
      'onWillUnbind',
      'onUnbind',
    ]) {
      holder[hook] = () => log.push(hook);
    }
    holder.aboutToResize = ({ width, height }) => log.push(`${width}x${height}`);
    holder.onTouchEvent = (event) => log.push(TouchType[event.type]);
    const shown = signal(true);
    await show(() => If(shown, () => NodeContainer(holder).id('host').width(100).height(80).padding(4)));
    expect([byId('host').localName, rect('node')]).to.eql(['ark-node-container', [4, 4, 10, 10]]);
    await click('host');
    shown.value = false;
    await settled();
    expect(log.join(' ')).to.equal(
      'onWillBind onBind onAttach aboutToAppear 100x80 Down Up onDetach aboutToDisappear onWillUnbind onUnbind',
    );
    expect(holder.node.isDisposed()).to.equal(false);
  });

  for (const order of ['hide first', 'show first']) {
    it(`keeps state, input text and scroll position across a move: ${order}`, async () => {
      const scroller = new Scroller();
      @Component
      class Counter extends View {
        @State count = 0;
        build() {
          Text(() => `${this.count}`)
            .id('count')
            .onClick(() => this.count++);
        }
      }
      const node = built(() =>
        Column(() => {
          Counter.create();
          TextInput().id('input');
          Scroll(scroller, () => Column().width(50).height(500))
            .id('scroll')
            .height(60);
        }).id('moved'),
      ).getFrameNode();
      const [upper, lower] = [new Holder(node), new Holder()];
      await show(() => Column(() => [upper, lower].forEach((holder) => NodeContainer(holder).height(200))));
      await click('count');
      await click('input');
      await type('kept');
      scroller.scrollTo({ xOffset: 0, yOffset: 120 });
      await settled();
      for (const [from, to, top] of [
        [upper, lower, 200],
        [lower, upper, 0],
      ]) {
        const steps = [() => from.hold(null), () => to.hold(node)];
        for (const step of order === 'hide first' ? steps : steps.reverse()) step();
        await settled();
        expect(rect('moved')[1]).to.equal(top);
        expect([byId('count').textContent, byId('input').querySelector('input').value]).to.eql(['1', 'kept']);
        expect(byId('scroll').querySelector('.ark-viewport').scrollTop).to.equal(120);
      }
    });
  }

  it('shows a node in one container only, and survives a makeNode that throws', async () => {
    const node = box('node');
    const first = new Holder(node);
    await show(() =>
      Column(() => [first, new Holder(node)].forEach((holder, at) => NodeContainer(holder).id(`host${at}`))),
    );
    expect(takeProblems().join()).to.match(/already has a parent/);
    first.makeNode = () => {
      throw new Error('no node');
    };
    first.rebuild();
    await settled();
    expect(takeProblems().join()).to.match(/makeNode\(\).*no node/);
    expect(byId('node').parentElement).to.equal(byId('host0'));
  });
});

describe('ContentSlot', () => {
  it('leaves the layout to its parent, and follows its content', async () => {
    const [first, second] = [new NodeContent(), new NodeContent()];
    const content = signal(first);
    await show(() =>
      Row({ space: 5 }, () => {
        Column().width(20).height(10);
        ContentSlot(content);
        Column().id('after').width(20).height(10);
      }),
    );
    expect(rect('after')[0]).to.equal(25);
    const [a, b] = [box('a'), box('b')];
    first.addFrameNode(a);
    first.addFrameNode(b);
    await settled();
    expect(['a', 'b', 'after'].map((id) => rect(id)[0])).to.eql([25, 40, 55]);
    expect([byId('a').parentElement.localName, byId('a').parentElement.nextElementSibling]).to.eql([
      'ark-content-slot',
      byId('after'),
    ]);
    expect(codeOf(() => second.addFrameNode(a))).to.equal(100021);
    first.removeFrameNode(a);
    second.addFrameNode(a);
    content.value = second;
    await settled();
    expect([rect('a')[0], byId('b'), b.isDisposed()]).to.eql([25, null, false]);
  });
});

describe('BuilderNode', () => {
  it('changes its argument only through update(), and keeps its elements', async () => {
    const params = { text: 'one' };
    const node = built((given) => Text(() => given.text).id('text'), params);
    await showNode(node.getFrameNode());
    const element = byId('text');
    params.text = 'ignored';
    await settled();
    expect([
      element.textContent,
      node.getFrameNode().getNodeType(),
      node.getFrameNode().isModifiable(),
    ]).to.eql(['one', 'Text', false]);
    node.update({ text: 'two' });
    await settled();
    expect([byId('text'), element.textContent]).to.eql([element, 'two']);
  });

  it('builds again for a new primitive argument', async () => {
    const [root, content] = [
      box('root'),
      new ComponentContent(
        context,
        wrapBuilder((text) => Text(text).id('text')),
        'one',
      ),
    ];
    root.addComponentContent(content);
    await showNode(root);
    content.update('two');
    await settled();
    expect(byId('text').textContent).to.equal('two');
  });

  it('in its reactive form, follows the state in several arguments, and flushes the rest', async () => {
    const [observed, plain] = [signal('a'), { text: 'x' }];
    const node = new ReactiveBuilderNode(context);
    node.build(
      wrapBuilder((first, second) => Text(() => first.value + second.text).id('text')),
      {},
      observed,
      plain,
    );
    await showNode(node.getFrameNode());
    observed.value = 'b';
    await settled();
    expect(byId('text').textContent).to.equal('bx');
    plain.text = 'y';
    node.flushState();
    await settled();
    expect(byId('text').textContent).to.equal('by');
  });

  it('passes on recycle and reuse, and ends only when disposed and unmounted', async () => {
    const log = [];
    class Card extends View {
      aboutToRecycle() {
        log.push('recycle');
      }
      aboutToReuse({ item }) {
        log.push(`reuse ${item}`);
      }
      aboutToDisappear() {
        log.push('disappear');
      }
      build() {
        Text('card').id('card');
      }
    }
    const node = built(() => Card.create());
    expect(node.getFrameNode().getNodeType()).to.equal('BuilderProxyNode');
    const holder = await showNode(node.getFrameNode());
    node.recycle();
    node.reuse({ item: 3 });
    node.dispose();
    await settled();
    expect([log, node.getFrameNode(), byId('card').textContent]).to.eql([
      ['recycle', 'reuse 3'],
      null,
      'card',
    ]);
    holder.hold(null);
    expect(log.at(-1)).to.equal('disappear');
    expect(() => node.build(wrapBuilder(() => {}))).to.throw(/disposed/);
  });

  for (const crossing of [false, true]) {
    it(`lets @Consume cross only by option: ${crossing}`, async () => {
      @Component
      class Inner extends View {
        @Consume tint = 'default';
        build() {
          Text(() => this.tint).id('tint');
        }
      }
      const holder = new Holder(
        built(() => Inner.create(), undefined, { enableProvideConsumeCrossing: crossing }).getFrameNode(),
      );
      @Component
      class Outer extends View {
        @Provide tint = 'provided';
        build() {
          NodeContainer(holder);
        }
      }
      await show(Outer);
      expect(byId('tint').textContent).to.equal(crossing ? 'provided' : 'default');
    });
  }

  it('takes posted touches, by the boxes of its nodes', async () => {
    const log = [];
    const node = built(() =>
      Column(() => {
        Row().width(50).height(50);
        Row()
          .width(50)
          .height(50)
          .onTouch((event) => log.push(event.touches[0].y))
          .onClick(() => log.push('click'));
      }),
    );
    await showNode(node.getFrameNode());
    const post = (kind, y) =>
      node.postTouchEvent({
        type: kind,
        touches: [{ id: 0, x: 5, y }],
        changedTouches: [{ id: 0, x: 5, y }],
      });
    expect([post(TouchType.Down, 60), post(TouchType.Up, 62), post(TouchType.Down, 500)]).to.eql([
      true,
      true,
      false,
    ]);
    expect(log).to.eql([10, 12, 'click']);
  });
});
