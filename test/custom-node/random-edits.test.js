import { expect } from 'chai';
import {
  BuilderNode,
  Column,
  ContentSlot,
  FrameNode,
  NodeContainer,
  NodeContent,
  Row,
  settled,
  typeNode,
  wrapBuilder,
} from 'ararat';
import { rect, show } from '../support/page.js';
import { childIds, context, Holder } from './support.js';

const KINDS = ['FrameNode', 'Steps', 'Column', 'Row', 'Stack', 'Flex', 'Built'];

class Steps extends FrameNode {
  get all() {
    return Array.from({ length: this.getChildrenCount() }, (_, at) => this.getChild(at));
  }

  onMeasure(constraint) {
    for (const child of this.all) child.measure({ ...constraint, minSize: { width: 0, height: 0 } });
    this.setMeasuredSize({
      width: this.all.reduce((sum, child) => sum + child.getMeasuredSize().width, 3),
      height: 30,
    });
  }

  onLayout() {
    this.all.reduce((x, child, at) => (child.layout({ x, y: at }), x + child.getMeasuredSize().width), 0);
  }
}

function make({ id, kind, style }) {
  if (kind === 'Built') {
    const builder = new BuilderNode(context);
    builder.build(wrapBuilder(() => Row().id(id).width(12).height(9)));
    return builder.getFrameNode();
  }
  const node =
    kind === 'FrameNode'
      ? new FrameNode(context)
      : kind === 'Steps'
        ? new Steps(context)
        : typeNode.createNode(context, kind);
  node.commonAttribute.id(id);
  for (const [name, value] of Object.entries(style)) node.commonAttribute[name](value);
  return node;
}

function makeTree(model) {
  const node = make(model);
  for (const child of model.children) node.appendChild(makeTree(child));
  return node;
}

const showPage = (root, content) =>
  show(() =>
    Column({ space: 2 }, () => {
      NodeContainer(new Holder(root));
      ContentSlot(content);
    }),
  );

const painted = (container) => [...container.querySelectorAll('[data-ark-id]')];
const describePage = (container) =>
  painted(container).map((element) =>
    [element.dataset.arkId, element.parentElement.dataset.arkId, ...rect(element)].join(),
  );
const flatten = (model) => [model, ...model.children.flatMap(flatten)];

describe('random tree edits', () => {
  for (let seed = 1; seed <= 8; seed++) {
    it(`keep the nodes, the DOM and a fresh layout in agreement (seed ${seed})`, async () => {
      let state = seed * 7919;
      const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
      const pick = (items) => items[below(items.length)];
      const models = Array.from({ length: 16 }, (_, at) => {
        const model = {
          id: `n${at}`,
          kind: at === 0 ? 'Column' : pick(KINDS),
          style: {},
          children: [],
          parent: null,
        };
        return Object.assign(model, { node: make(model) });
      });
      const [root, ...movable] = models;
      const slot = { children: [], content: new NodeContent() };
      const { container } = await showPage(root.node, slot.content);

      function link(child, parent, index) {
        child.parent?.children.splice(child.parent.children.indexOf(child), 1);
        child.parent = parent;
        parent?.children.splice(index ?? parent.children.length, 0, child);
      }

      function edit() {
        const [child, parent] = [pick(movable), below(4) === 0 ? root : pick(models)];
        const fits = parent.kind !== 'Built' && !flatten(child).includes(parent);
        const attempt = (valid, change, mirror) =>
          valid ? (change(), mirror()) : expect(change).to.throw(/parent|itself|modifiable/);
        const action = below(12);
        if (action < 3)
          attempt(
            fits && !child.parent,
            () => parent.node.appendChild(child.node),
            () => link(child, parent),
          );
        else if (action < 4)
          attempt(
            fits && !child.parent,
            () => parent.node.insertChildAfter(child.node, null),
            () => link(child, parent, 0),
          );
        else if (action < 7) {
          const index = below(3);
          attempt(
            fits,
            () => child.node.moveTo(parent.node, index),
            () => link(child, parent, index),
          );
        } else if (action < 8)
          attempt(
            !child.parent,
            () => slot.content.addFrameNode(child.node),
            () => link(child, slot),
          );
        else if (action < 9) {
          if (child.parent === slot) slot.content.removeFrameNode(child.node);
          else child.parent?.node.removeChild(child.node);
          link(child, null);
        } else if (child.kind !== 'Built') {
          const name = pick(['width', 'height', 'margin', 'padding', 'layoutWeight']);
          child.style[name] =
            below(4) === 0 ? undefined : below(name === 'width' || name === 'height' ? 80 : 4);
          child.node.commonAttribute[name](child.style[name]);
        }
      }

      for (let round = 0; round < 20; round++) {
        for (let count = below(10); count >= 0; count--) edit();
        await settled();
        for (const { node, children } of models) expect(childIds(node)).to.eql(children.map(({ id }) => id));
        // A Flex hides a child that it shrinks to nothing.
        const ids = painted(container).map((element) => element.dataset.arkId);
        const inFlex = ({ parent }) => parent?.kind === 'Flex' || (Boolean(parent) && inFlex(parent));
        const expected = [root, ...slot.children]
          .flatMap(flatten)
          .filter((model) => !inFlex(model) || ids.includes(model.id));
        expect(ids).to.eql(expected.map(({ id }) => id));

        const content = new NodeContent();
        for (const child of slot.children) content.addFrameNode(makeTree(child));
        const fresh = await showPage(makeTree(root), content);
        expect(describePage(container)).to.eql(describePage(fresh.container));
        fresh.unmount();
      }
    });
  }
});
