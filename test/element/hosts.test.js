import { expect } from 'chai';
import { LitElement } from 'lit';
import { Column, ContentSlot, NodeContainer, NodeContent, NodeController, typeNode, UIContext } from 'ararat';
import 'ararat/elements';
import { $, calm, markup, part } from '../support/markup.js';
import { click, hover, rect, show, size, styleOf } from '../support/page.js';

const context = new UIContext();

function box(width, height) {
  const node = typeNode.createNode(context, 'Stack');
  node.attribute.size({ width, height });
  return node;
}

class BoxController extends NodeController {
  makeNode() {
    return box(70, 30);
  }
}

describe('hosts', () => {
  it('are the same Lit elements in an app as in HTML', async () => {
    const content = new NodeContent();
    const { container } = await show(() =>
      Column(() => [NodeContainer(new BoxController()), ContentSlot(content)]),
    );
    for (const tag of ['ark-node-container', 'ark-content-slot']) {
      expect(container.querySelector(tag))
        .to.be.instanceOf(customElements.get(tag))
        .and.instanceOf(LitElement);
    }
    expect(size(container.querySelector('ark-node-container'))).to.eql([70, 30]);
  });

  it('take a controller and a content as properties', async () => {
    await markup(
      '<ark-row id="row" space="5"><ark-content-slot id="slot"></ark-content-slot><ark-node-container id="a"></ark-node-container></ark-row>',
    );
    const content = new NodeContent();
    for (const width of [10, 20]) content.addFrameNode(box(width, 30));
    $('slot').content = content;
    $('a').controller = new BoxController();
    await calm();
    expect(rect($('a'))).to.eql([40, 0, 70, 30]);
  });

  it('take state styles and a modifier, which win over attributes', async () => {
    await markup('<ark-button id="a">A</ark-button>');
    $('a').stateStyles = { hovered: (button) => button.backgroundColor('#0f0') };
    $('a').attributeModifier = { applyNormalAttribute: (button) => button.width(120) };
    Object.assign($('a'), { backgroundColor: '#f00', width: 50 });
    await hover([300, 300]);
    await calm();
    expect([styleOf(part('a')).backgroundColor, size($('a'))[0]]).to.eql(['rgb(255, 0, 0)', 120]);
    await hover($('a'));
    expect(styleOf(part('a')).backgroundColor).to.equal('rgb(0, 255, 0)');
  });

  it('submit the other controls with their form', async () => {
    await markup(`<form id="form"><ark-radio name="size" value="s" checked></ark-radio><ark-radio id="large" name="size" value="l"></ark-radio>
      <ark-checkbox name="gift" checked></ark-checkbox><ark-select name="city" selected="1" options='[{"value":"Oslo"},{"value":"Rome"}]'></ark-select>
      <ark-rating name="stars" rating="3"></ark-rating><ark-search name="q" value="cats"></ark-search><ark-text-area name="note" value="hi"></ark-text-area></form>`);
    await click($('large'));
    expect([...new FormData($('form'))].join(' ')).to.equal(
      'size,l gift,on city,Rome stars,3 q,cats note,hi',
    );
  });
});
