import { expect } from 'chai';
import * as ark from 'ararat';
import { Box } from '../support/boxes.js';
import { byId, rect, show, size } from '../support/page.js';
import { box, codeOf, context, showNode } from './support.js';

const { BorderStyle, ComponentContent, FrameNode, RenderNode, settled, wrapBuilder } = ark;
const card = wrapBuilder(() => Box('card', 30, 20));

describe('custom nodes, as on a device', () => {
  it('a FrameNode hugs its largest RenderNode', async () => {
    const [node, drawn] = [new FrameNode(context), new RenderNode()];
    node.commonAttribute.id('a').height(10);
    drawn.frame = { x: 5, y: 5, width: 40, height: 50 };
    node.getRenderNode().appendChild(drawn);
    await showNode(node);
    expect(size('a')).to.eql([40, 10]);
    drawn.size = { width: 60, height: 1 };
    await settled();
    expect(size('a')).to.eql([60, 10]);
  });

  it("a FrameNode's RenderNode shows the builder whose RenderNode it is given", async () => {
    const [node, built] = [new FrameNode(context), new ark.BuilderNode(context)];
    built.build(card);
    node.getRenderNode().appendChild(built.getFrameNode().getRenderNode());
    await showNode(node);
    expect(size('card')).to.eql([30, 20]);
    node.getRenderNode().removeChild(built.getFrameNode().getRenderNode());
    await settled();
    expect(byId('card')).to.equal(null);
  });

  it("a builder's RenderNode follows the plain RenderNodes above it", async () => {
    const [node, built] = [new FrameNode(context), new ark.BuilderNode(context)];
    const [outer, inner] = [new RenderNode(), new RenderNode()];
    built.build(card);
    const guest = built.getFrameNode().getRenderNode();
    outer.frame = { x: 10, y: 20, width: 100, height: 100 };
    inner.frame = { x: 5, y: 5, width: 40, height: 40 };
    inner.appendChild(guest);
    outer.appendChild(inner);
    node.getRenderNode().appendChild(outer);
    await showNode(node);
    const [left, top] = rect(byId('card').closest('.ark-custom-frame-node'));
    expect([rect('card'), inner.getFirstChild() === guest]).to.eql([[left + 15, top + 25, 30, 20], true]);
    Object.assign(outer, { pivot: { x: 0, y: 0 }, scale: { x: 2, y: 2 } });
    await settled();
    expect(rect('card')).to.eql([left + 20, top + 30, 60, 40]);
    expect(codeOf(() => outer.appendChild(guest))).to.equal(100025);
    outer.removeChild(inner);
    await settled();
    expect([byId('card'), node.getChildrenCount()]).to.eql([null, 0]);
    outer.appendChild(inner);
    await settled();
    expect(size('card')).to.eql([60, 40]);
    built.dispose();
    inner.clearChildren();
    await settled();
    expect([byId('card'), node.getChildrenCount()]).to.eql([null, 0]);
  });

  it('createAnimation turns a node about several axes at once', async () => {
    const node = new FrameNode(context);
    await showNode(node);
    const { ROTATION } = ark.AnimationPropertyType;
    await new Promise((onFinish) =>
      node.createAnimation(ROTATION, [0, 0, 0], [10, 20, -30], { duration: 1, onFinish }),
    );
    expect(node.getNodePropertyValue(ROTATION)).to.eql([10, 20, -30]);
  });

  it('a child that a layout never places is not drawn', async () => {
    const count = ark.signal(1);
    class FirstFew extends ark.View {
      onMeasureSize(_self, children) {
        for (const child of children) child.measure({});
        return { width: 100, height: 40 };
      }
      onPlaceChildren(_self, children) {
        for (const child of children.slice(0, count.peek())) child.layout({ x: 0, y: 0 });
      }
      build() {
        Box('a', 10, 10);
        ark
          .Row()
          .id('b')
          .width(() => 10 * count.value);
      }
    }
    await show(() => ark.Column(() => FirstFew.create()));
    expect([byId('a') !== null, byId('b')]).to.eql([true, null]);
    count.value = 2;
    await settled();
    expect(size('b')[0]).to.equal(20);

    class FirstOnly extends FrameNode {
      onLayout() {
        this.getFirstChild().layout({ x: 0, y: 0 });
      }
    }
    const node = box('node', 50, 50, FirstOnly);
    for (const id of ['c', 'd']) node.appendChild(box(id));
    await showNode(node);
    expect([byId('c') !== null, byId('d')]).to.eql([true, null]);
  });

  it("errors have the SDK's words, and keep the remedy apart", () => {
    const built = new ark.BuilderNode(context);
    built.build(card);
    const errorOf = (run) => {
      try {
        return run();
      } catch (error) {
        return error;
      }
    };
    const { code, message, detail } = errorOf(() => built.getFrameNode().clearChildren());
    expect([code, message]).to.eql([100021, 'The FrameNode is not modifiable.']);
    expect(detail).to.contain('built declaratively');
    const text = ark.typeNode.createNode(context, 'Text');
    expect(
      [
        () => built.getFrameNode().moveTo(text),
        () => new FrameNode(context).setCrossLanguageOptions({}),
        () => ark.typeNode.bindController(text, new ark.Scroller(), 'Scroll'),
        () => ark.typeNode.bindController(text, new ark.Scroller(), 'List'),
        () => ark.ColorMetrics.numeric(0xff0000).blendColor(null),
      ].map(codeOf),
    ).to.eql([100021, 100022, 401, 100023, 401]);
  });

  it('disposing of added content removes it, and of a RenderNode takes it from its FrameNode', () => {
    const [node, content] = [new FrameNode(context), new ComponentContent(context, card)];
    node.addComponentContent(content);
    content.dispose();
    node.getRenderNode().dispose();
    expect([node.getChildrenCount(), node.getRenderNode()]).to.eql([0, null]);
  });

  it('only the lazy children in view count as expanded, until all are asked for', async () => {
    const rows = {
      totalCount: () => 1000,
      getData: (index) => index,
      registerDataChangeListener() {},
      unregisterDataChangeListener() {},
    };
    let builds = 0;
    const row = (index) => (builds++, ark.ListItem().id(`row${index}`).height(30));
    const scroller = new ark.Scroller();
    await show(() =>
      ark
        .List({ scroller }, () => ark.LazyForEach(rows, row))
        .id('list')
        .height(100),
    );
    const list = context.getFrameNodeById('list');
    const range = () => [list.getFirstChildIndexWithoutExpand(), list.getLastChildIndexWithoutExpand()];
    expect(list.getChild(3, ark.ExpandMode.LAZY_EXPAND).getId()).to.equal('row3');
    expect([range(), list.getChild(4, ark.ExpandMode.NOT_EXPAND)]).to.eql([[0, 3], null]);
    list.getChild(0);
    expect(range()).to.eql([0, 999]);
    expect(builds).to.be.below(20);
    scroller.scrollToIndex(100);
    await settled();
    expect(range()).to.eql([100, 103]);
  });

  it('frame callbacks and frame observers are called', async () => {
    const heard = [];
    class Once extends ark.FrameCallback {
      onFrame = () => heard.push('frame');
      onIdle = (left) => heard.push(left > 1e6);
    }
    await show(() => ark.Column());
    const observer = context.getUIObserver();
    observer.on('didLayout', () => (heard.push('layout'), observer.off('didLayout')));
    context.postFrameCallback(new Once());
    await settled();
    expect(heard).to.eql(['frame', 'layout', true]);
  });

  it("excludeInner leaves out a Button's own look", async () => {
    const button = ark.typeNode.createNode(context, 'Button');
    button.initialize('Off').id('off').enabled(false);
    await showNode(button);
    const opacity = () => getComputedStyle(byId('off')).opacity;
    button.addSupportedUIStates(ark.UIState.DISABLED, () => {}, true);
    expect(opacity()).to.equal('1');
    button.removeSupportedUIStates(ark.UIState.DISABLED);
    expect(opacity()).to.equal('0.4');
  });

  it('a ComponentContent opens as a dialog', async () => {
    const content = new ComponentContent(context, card);
    await show(() => ark.Column());
    await context.getPromptAction().openCustomDialog(content);
    await settled();
    expect(byId('card').offsetWidth).to.equal(30);
    await context.getPromptAction().closeCustomDialog(content);
    await settled();
  });

  it('values read back in the form that a device gives', () => {
    const [node, clip] = [new RenderNode(), new ark.ShapeClip()];
    node.borderStyle.left = BorderStyle.Dotted;
    expect(node.borderStyle).to.eql({ left: 2, top: 0, right: 0, bottom: 0 });
    node.borderStyle = ark.borderStyles(BorderStyle.Dashed);
    expect(node.borderStyle.left).to.equal(1);
    clip.setCommandPath({ commands: 'M0 0 L1 1' });
    clip.setCircleShape({ centerX: 1, centerY: 1, radius: 1 });
    expect([clip.path, clip.circle.radius, ark.ColorMetrics.rgba(0, 0, 0, 0.5).alpha]).to.eql([null, 1, 127]);
  });

  it("the application's context tells of a new configuration until it is told to stop", async () => {
    const [application, heard] = [ark.getContext().getApplicationContext(), []];
    const { language } = application.config;
    const id = application.on('environment', { onConfigurationUpdated: (now) => heard.push(now.language) });
    application.setLanguage('hy');
    await application.off('environment', id);
    application.setLanguage(language);
    expect(heard).to.eql(['hy']);
  });
});
