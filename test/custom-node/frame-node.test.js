import { expect } from 'chai';
import {
  ChildrenCountMode,
  Column,
  ExpandMode,
  FrameNode,
  NodeAdapter,
  Text,
  View,
  drawing,
  settled,
  typeNode,
} from 'ararat';
import * as ararat from 'ararat';
import { byId, click, hover, mouse, pixels, rect, show, size, takeProblems } from '../support/page.js';
import { box, childIds, codeOf, detailOf, context, showNode } from './support.js';

describe('FrameNode', () => {
  it('edits and reads its children', async () => {
    const [root, a, b, c] = ['root', 'a', 'b', 'c'].map((id) => box(id));
    await showNode(root);
    root.appendChild(a);
    root.insertChildAfter(b, null);
    root.insertChildAfter(c, b);
    expect(childIds(root)).to.eql(['b', 'c', 'a']);
    expect(c.getNextSibling()).to.equal(a);
    expect(b.getPreviousSibling()).to.equal(null);
    expect(root.getParent().getNodeType()).to.equal('NodeContainer');
    a.moveTo(root, 0);
    c.moveTo(b);
    await settled();
    expect([...byId('root').children].map((each) => each.dataset.arkId)).to.eql(['a', 'b']);
    expect(byId('c').parentElement).to.equal(byId('b'));
    root.clearChildren();
    expect([a.getParent(), a.isAttached(), b.getFirstChild()]).to.eql([null, false, c]);
  });

  it('refuses a second parent, a cycle and a disposed node, and changes nothing', () => {
    const [root, child, other, gone] = ['root', 'child', 'other', 'gone'].map((id) => box(id));
    root.appendChild(child);
    gone.dispose();
    expect(detailOf(() => other.appendChild(child))).to.match(/already has a parent/);
    expect(detailOf(() => child.appendChild(root))).to.match(/inside itself/);
    expect(detailOf(() => root.moveTo(child))).to.match(/inside itself/);
    expect(detailOf(() => root.appendChild(gone))).to.match(/disposed/);
    expect(() => root.appendChild({})).to.throw(/Expected a FrameNode/);
    expect(codeOf(() => gone.appendChild(other))).to.equal(100021);
    expect(codeOf(() => root.insertChildAfter(other, root))).to.equal(100025);
    expect([childIds(root), childIds(child), childIds(other), gone.getUniqueId()]).to.eql([
      ['child'],
      [],
      [],
      -1,
    ]);
  });

  it('gives declarative nodes back read-only, by id and by unique id', async () => {
    const views = [];
    const calls = [];
    class Page extends View {
      build() {
        views.push(this);
        Column(() =>
          Text('a')
            .id('text')
            .width(50)
            .height(20)
            .onClick(() => calls.push('own')),
        ).id('column');
      }
    }
    await show(Page);
    const [view] = views;
    const text = view.getUIContext().getFrameNodeById('text');
    expect(context.getFrameNodeByUniqueId(text.getUniqueId())).to.equal(text);
    expect(context.getFrameNodeByUniqueId(view.getUniqueId()).getId()).to.equal('column');
    expect(text.isModifiable()).to.equal(false);
    expect(codeOf(() => text.getParent().clearChildren())).to.equal(100021);
    expect(codeOf(() => box('x').appendChild(text))).to.equal(100021);
    text.commonAttribute.width(5);
    expect(takeProblems().join()).to.match(/not modifiable/);
    text.commonEvent.setOnClick(() => calls.push('common'));
    await click('text');
    text.commonEvent.setOnClick(undefined);
    await click('text');
    expect(calls).to.eql(['own', 'common', 'own']);
    expect(size('text')).to.eql([50, 20]);
    expect(text.getParent().getInspectorInfo().$children[0]).to.include({ $type: 'Text' });
  });

  it('is found before it is shown, but not as attached', () => {
    const loose = box('loose');
    expect(context.getFrameNodeById('loose')).to.equal(loose);
    expect(context.getAttachedFrameNodeById('loose')).to.equal(null);
  });

  it('reports positions as the browser paints them', async () => {
    const [root, child] = [box('root', 200, 200), box('child', 40, 20)];
    root.commonAttribute.padding(10).margin(5);
    child.commonAttribute
      .margin(3)
      .offset({ x: 7, y: 0 })
      .scale({ x: 2, y: 2 })
      .translate({ x: 30 })
      .customProperty('tag', 4);
    root.appendChild(child);
    await showNode(root);
    expect(child.getLayoutPosition()).to.eql({ x: 13, y: 13 });
    expect(child.getPositionToParent()).to.eql({ x: 20, y: 13 });
    expect(child.getPositionToWindow()).to.eql({ x: 25, y: 18 });
    expect(Object.values(child.getPositionToWindowWithTransform())).to.eql(rect('child').slice(0, 2));
    expect(child.convertPosition({ x: 20, y: 10 }, root)).to.eql({ x: 70, y: 23 });
    expect(codeOf(() => child.convertPosition({ x: 0, y: 0 }, box('far')))).to.equal(100024);
    expect(JSON.stringify(child.getUserConfigMargin().top)).to.equal('{"unit":1,"value":3}');
    expect(child.getCustomProperty('tag')).to.equal(4);
  });

  it('stays on screen after dispose(), and disposeTree() takes everything', async () => {
    const [root, kept, branch, leaf] = ['root', 'kept', 'branch', 'leaf'].map((id) => box(id));
    root.appendChild(kept);
    root.appendChild(branch);
    branch.appendChild(leaf);
    await showNode(root);
    kept.dispose();
    branch.disposeTree();
    await settled();
    expect([byId('kept') !== null, byId('branch'), leaf.isDisposed()]).to.eql([true, null, true]);
  });

  it('attaches an adopted node without showing it', async () => {
    const [root, ward] = [box('root'), box('ward')];
    await showNode(root);
    root.adoptChild(ward);
    await settled();
    expect([ward.isAttached(), ward.getParent(), root.getChildrenCount(), byId('ward')]).to.eql([
      true,
      null,
      0,
      null,
    ]);
    expect(codeOf(() => root.appendChild(ward))).to.equal(100025);
    root.removeAdoptedChild(ward);
    expect(ward.isAttached()).to.equal(false);
  });

  it('reports the UI states that it is asked to', async () => {
    const [node, log] = [box('node', 40, 40), []];
    node.addSupportedUIStates(ararat.UIState.PRESSED | ararat.UIState.DISABLED, (from, states) =>
      log.push(from === node && states),
    );
    await showNode(node);
    await hover('node');
    await mouse('down');
    await mouse('up');
    node.removeSupportedUIStates(ararat.UIState.PRESSED);
    await click('node');
    node.commonAttribute.enabled(false);
    await settled();
    expect(log).to.eql([1, 0, 4]);
  });

  it('animates a property, and stops where it is cancelled', async () => {
    const { TRANSLATION, OPACITY } = ararat.AnimationPropertyType;
    const node = box('node');
    await showNode(node);
    expect(node.createAnimation(OPACITY, undefined, [0], {})).to.equal(false);
    expect(node.createAnimation(TRANSLATION, [10, 0], [50, 0], { duration: 50 })).to.equal(true);
    expect(node.getNodePropertyValue(TRANSLATION)).to.eql([50, 0]);
    await settled();
    expect(rect('node')[0]).to.equal(50);
    node.createAnimation(TRANSLATION, undefined, [90, 0], { delay: 60000 });
    expect(node.cancelAnimations([TRANSLATION])).to.equal(true);
    await settled();
    expect([rect('node')[0], node.getNodePropertyValue(TRANSLATION)]).to.eql([50, [50, 0]]);
  });

  it('draws, again only when asked', async () => {
    let [color, draws] = [0xffff0000, 0];
    class Drawn extends FrameNode {
      onDraw({ canvas }) {
        draws++;
        const brush = new drawing.Brush();
        brush.setColor(color);
        canvas.attachBrush(brush);
        canvas.drawRect({ left: 0, top: 0, right: 20, bottom: 20 });
      }
    }
    const node = box('drawn', 40, 40, Drawn);
    await showNode(node);
    expect(await pixels([10, 10], [30, 30])).to.eql([
      [255, 0, 0],
      [255, 255, 255],
    ]);
    node.setNeedsLayout();
    await settled();
    color = 0xff0000ff;
    node.invalidate();
    await settled();
    expect([draws, await pixels([10, 10])]).to.eql([2, [[0, 0, 255]]]);
  });
});

describe("a FrameNode's own layout", () => {
  class Diagonal extends FrameNode {
    runs = { measure: 0, layout: 0 };
    width = 0;

    onMeasure(constraint) {
      this.runs.measure++;
      this.width = 0;
      for (let child = this.getFirstChild(); child; child = child.getNextSibling()) {
        child.measure({ ...constraint, minSize: { width: 0, height: 0 } });
        this.width += child.getMeasuredSize().width;
      }
      this.setMeasuredSize({ width: this.width, height: this.width });
    }

    onLayout(position) {
      this.runs.layout++;
      let at = 0;
      for (let child = this.getFirstChild(); child; child = child.getNextSibling()) {
        child.layout({ x: at, y: at });
        at += child.getMeasuredSize().width;
      }
      this.setLayoutPosition({ x: position.x + 5, y: position.y });
    }
  }

  it('runs once, and again when a child changes size', async () => {
    const [root, a] = [box('root', 100, 100, Diagonal), box('a', 20, 20)];
    root.appendChild(a);
    root.appendChild(box('b', 30, 30));
    await showNode(root);
    expect([rect('root'), rect('b'), root.runs]).to.eql([
      [5, 0, 50, 50],
      [25, 20, 30, 30],
      { measure: 1, layout: 1 },
    ]);
    a.commonAttribute.backgroundColor('#f00');
    await settled();
    a.commonAttribute.width(40);
    await settled();
    expect([rect('b'), root.runs]).to.eql([[45, 40, 30, 30], { measure: 2, layout: 2 }]);
    root.setNeedsLayout();
    await settled();
    expect(rect('root')).to.eql([5, 0, 70, 70]);
  });

  it('can build on the default through super', async () => {
    class Wider extends FrameNode {
      onMeasure(constraint) {
        super.onMeasure(constraint);
        this.setMeasuredSize({ width: this.getMeasuredSize().width + 1, height: 7 });
      }
    }
    await showNode(box('root', 20, 20, Wider));
    expect(size('root')).to.eql([21, 7]);
  });

  it('names a call outside its callback, a NaN size and a loop', async () => {
    class Broken extends FrameNode {
      onMeasure() {
        this.setMeasuredSize({ width: NaN, height: 1 });
      }
    }
    class Restless extends FrameNode {
      onLayout() {
        this.setNeedsLayout();
      }
    }
    const root = box('root', 20, 20, Broken);
    root.appendChild(box('restless', 5, 5, Restless));
    await showNode(root);
    expect(size('root')).to.eql([20, 20]);
    expect(takeProblems().join())
      .to.match(/width of the measured size is NaN/)
      .and.match(/keeps changing/);
    expect(() => root.measure({})).to.throw(/outside the parent's measure/);
    root.setMeasuredSize({ width: 1, height: 1 });
    expect(takeProblems().join()).to.match(/outside this node's onMeasure/);
  });
});

describe('typeNode', () => {
  it('makes every built-in that ararat exports', () => {
    const names = Object.keys(ararat).filter(
      (name) => typeof ararat[name] === 'function' && 'nodeType' in ararat[name],
    );
    expect(names).to.include.members(['Text', 'NodeContainer', 'Refresh']);
    for (const name of names)
      expect(typeNode.createNode(context, name).getNodeType()).to.equal(ararat[name].nodeType.name);
    expect(() => typeNode.createNode(context, 'constructor')).to.throw(/no built-in/);
  });

  it('takes arguments and attributes, and checks its children', async () => {
    const [column, text, scroll] = ['Column', 'Text', 'Scroll'].map((name) =>
      typeNode.createNode(context, name),
    );
    column.initialize({ space: 5 }).id('column');
    text.initialize('one').id('text').height(20);
    column.appendChild(box('top'));
    column.appendChild(text);
    await showNode(column);
    text.initialize('two');
    typeNode.getAttribute(text, 'Text').width(60);
    await settled();
    expect([byId('text').textContent, rect('text')]).to.eql(['two', [0, 15, 60, 20]]);
    expect(typeNode.getAttribute(text, 'Row')).to.equal(undefined);
    expect(detailOf(() => text.appendChild(box('x')))).to.match(/Text takes only Span/);
    scroll.appendChild(box('x'));
    expect(detailOf(() => scroll.appendChild(box('y')))).to.match(/one child/);
  });
});

describe('NodeAdapter', () => {
  class Rows extends NodeAdapter {
    data = Array.from({ length: 1000 }, (_, index) => index);
    log = [];
    totalCreated = 0;

    onGetChildId(index) {
      return this.data[index];
    }

    onCreateChild(index) {
      this.totalCreated++;
      const item = typeNode.createNode(context, 'ListItem');
      item.attribute.id(`row${this.data[index]}`).width(50).height(50);
      return item;
    }

    onUpdateChild(id) {
      this.log.push(`update ${id}`);
    }

    onDisposeChild(id, node) {
      this.log.push(`dispose ${id} ${node.getParent()}`);
    }
  }

  it('makes only the rows near the viewport, and follows changes', async () => {
    const [list, rows, scroller] = [typeNode.createNode(context, 'List'), new Rows(), new ararat.Scroller()];
    rows.totalNodeCount = 1000;
    list.attribute.height(200);
    typeNode.bindController(list, scroller, 'List');
    expect(NodeAdapter.attachNodeAdapter(rows, list)).to.equal(true);
    await showNode(list);
    expect(rows.totalCreated).to.be.below(12);
    expect([list.getChildrenCount(), list.getChildrenCount(ChildrenCountMode.ONLY_EXPANDED)]).to.eql([
      1000, 4,
    ]);
    expect(list.getChild(500, ExpandMode.LAZY_NOT_EXPAND)).to.equal(null);
    expect(detailOf(() => list.appendChild(typeNode.createNode(context, 'ListItem')))).to.match(
      /NodeAdapter/,
    );

    const third = byId('row2');
    rows.data.splice(0, 1);
    rows.removeItem(0, 1);
    rows.totalNodeCount--;
    rows.data.splice(0, 2, 2, 1);
    rows.moveItem(1, 0);
    await settled();
    rows.reloadItem(1, 1);
    await settled();
    expect([rows.log, rect(third)[1], rect('row1')[1]]).to.eql([['dispose 0 null', 'update 1'], 0, 50]);

    scroller.scrollToIndex(500);
    await settled();
    expect(list.getFirstChildIndexWithoutExpand()).to.be.within(490, 500);
    NodeAdapter.detachNodeAdapter(list);
    expect([list.getChildrenCount(), rows.log.length - 1]).to.eql([0, rows.totalCreated]);
  });
});
