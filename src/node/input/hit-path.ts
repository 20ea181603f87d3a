// ArkUI's hit test, over the nodes that the browser finds at a point.
import { HitTestMode, TouchTestStrategy } from '../../values/enums/input.ts';
import { positionInParent, paintedSize } from '../geometry.ts';
import { childNodes, type ArkNode } from '../node.ts';
import { nodeOfElement } from '../painting.ts';
import { coordinates, type TouchResult, type TouchTestInfo } from './events.ts';
import { blocksParents } from './hit-test.ts';
import { touchEventOf } from './touch.ts';

/** Topmost first, those in shadow roots too. */
export function elementsAt(x: number, y: number, root: Document | ShadowRoot = document): Element[] {
  return root
    .elementsFromPoint(x, y)
    .filter((element) => element.getRootNode() === root)
    .flatMap((element) => [...(element.shadowRoot ? elementsAt(x, y, element.shadowRoot) : []), element]);
}

/** The node that an element paints, or is a part of. */
export function nodeAround(element: Element | null): ArkNode | undefined {
  return element ? (nodeOfElement(element) ?? nodeAround(element.parentElement)) : undefined;
}

export function withAncestors(node: ArkNode | null | undefined): ArkNode[] {
  return node ? [node, ...withAncestors(node.parentNode)] : [];
}

function infoOf(child: ArkNode, parent: ArkNode, event: PointerEvent): TouchTestInfo {
  const [{ x, y, windowX, windowY }, inParent] = [coordinates(child, event), coordinates(parent, event)];
  const rect = { ...positionInParent(child), ...paintedSize(child) };
  return { x, y, windowX, windowY, parentX: inParent.x, parentY: inParent.y, rect, id: child.props.id ?? '' };
}

type Outcome = 'passed' | 'taken' | 'stopped';

/** The nodes that get a press, innermost first. `under` has those at its point, topmost first. */
export function hitPath(root: ArkNode, under: readonly ArkNode[], event: PointerEvent): ArkNode[] {
  const reached = [...new Set(under.flatMap(withAncestors))];
  const path: ArkNode[] = [];

  function childrenOf(node: ArkNode): [sent: ArkNode | undefined, others: ArkNode[]] {
    const others = reached.filter((each) => each.parentNode === node);
    if (!node.props.onChildTouchTest) return [undefined, others];
    const named = childNodes(node).filter((child) => child.props.id !== undefined && child.element);
    const infos = named.map((child) => infoOf(child, node, event));
    const { strategy, id } = (node.emit('onChildTouchTest', infos) ?? {}) as Partial<TouchResult>;
    const sent = strategy ? named.find((child) => child.props.id === id) : undefined;
    const isAlone = sent && strategy === TouchTestStrategy.FORWARD;
    return [sent, isAlone ? [] : others.filter((child) => child !== sent)];
  }

  function test(node: ArkNode): Outcome {
    if (node.props.enabled === false) return 'passed';
    const asked = node.props.onTouchIntercept && node.emit('onTouchIntercept', touchEventOf(node, event));
    const mode = typeof asked === 'number' ? asked : (node.props.hitTestBehavior ?? HitTestMode.Default);
    if (mode === HitTestMode.BLOCK_DESCENDANTS) return 'passed';
    const [sent, others] = mode === HitTestMode.Block ? [undefined, []] : childrenOf(node);
    if (sent && test(sent) === 'stopped') return 'stopped';
    for (const child of others) {
      const outcome = test(child);
      if (outcome === 'stopped') return outcome;
      if (outcome === 'taken') break;
    }
    if (mode === HitTestMode.None) return 'passed';
    path.push(node);
    return blocksParents(mode) ? 'stopped' : mode === HitTestMode.Transparent ? 'passed' : 'taken';
  }

  test(root);
  return path;
}
