import { expect } from 'chai';
import * as ark from 'ararat';
import { Box } from '../support/boxes.js';
import { byId, show, size } from '../support/page.js';
import { context, showNode } from './support.js';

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
