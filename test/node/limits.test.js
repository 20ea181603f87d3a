import { expect } from 'chai';
import { Column, CommonModifier, Component, Flex, FrameNode, If, Scroll, Text, View } from 'ararat';
import { Box } from '../support/boxes.js';
import { byId, show, size, takeProblems } from '../support/page.js';

describe('limits', () => {
  it('lays out and paints a tree just within the limit', async () => {
    const nest = (depth) =>
      depth === 0 ? Box('leaf', 10, 10) : (depth % 2 ? Column : Flex)(() => nest(depth - 1));
    await show(() => nest(390));
    expect(size('leaf')).to.eql([10, 10]);
  });

  it('refuses a component that contains itself twice, and the next build works', async () => {
    class Branch extends View {
      build() {
        If(true, () => Column(() => [Branch.create(), Branch.create()]));
      }
    }
    await show(Component(Branch));
    const problems = takeProblems();
    expect(problems).to.have.length(1);
    expect(problems[0]).to.match(/\(at Branch > If > .* … .*\): The tree is more than 400 levels deep/);
    await show(() => Text('fine').id('a'));
    expect(byId('a').textContent).to.equal('fine');
  });

  it('warns of content that is too long to scroll', async () => {
    await show(() => Scroll(() => Box('long', 10, 18_000_000)));
    expect(takeProblems().join()).to.match(/longer than the 17,000,000 vp .* \(at Scroll\)/);
  });

  it('refuses to append past the limit', () => {
    let top = new FrameNode();
    const grow = () => {
      const parent = new FrameNode();
      parent.appendChild(top);
      top = parent;
    };
    expect(() => Array.from({ length: 500 }, grow))
      .to.throw('The FrameNode is not modifiable.')
      .with.property('detail')
      .that.includes('The tree is more than 400 levels deep.');
  });

  it('names an SDK attribute that a modifier is given and Ararat lacks', async () => {
    await show(() => Box('a', 5, 5).attributeModifier(new CommonModifier().pixelStretchEffect({}).width(20)));
    expect([size('a')[0], takeProblems()[0]]).to.eql([
      20,
      'The attribute Stack.pixelStretchEffect is not supported. (at Stack) It has no effect; the rest runs.',
    ]);
  });
});
