import { FrameNode, NodeContainer, NodeController, UIContext } from 'ararat';
import { show } from '../support/page.js';

export const context = new UIContext();

export class Holder extends NodeController {
  constructor(node = null) {
    super();
    this.node = node;
  }

  makeNode() {
    return this.node;
  }

  hold(node) {
    this.node = node;
    this.rebuild();
  }
}

export function box(id, width = 10, height = 10, Kind = FrameNode) {
  const node = new Kind(context);
  node.commonAttribute.id(id).width(width).height(height);
  return node;
}

export async function showNode(node) {
  const holder = new Holder(node);
  await show(() => NodeContainer(holder).id('host'));
  return holder;
}

export const childIds = (node) =>
  Array.from({ length: node.getChildrenCount() }, (_, at) => node.getChild(at).getId());

/** The code of the error that `run` throws. */
export function codeOf(run) {
  try {
    run();
  } catch (error) {
    return error.code;
  }
  return 'nothing thrown';
}

/** The cause, place and remedy of the error that `run` throws. */
export function detailOf(run) {
  try {
    run();
  } catch (error) {
    return error.detail;
  }
  return 'nothing thrown';
}
