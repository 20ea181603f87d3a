import type { NodeType } from '../node/node-type.ts';
import type { ArkNode } from '../node/node.ts';
import { CONTROL_STYLES } from './control-styles.ts';
import { adoptedElement, elementClass, register } from './element.ts';
import { describe, NodeBridge, type ElementSpec } from './node-bridge.ts';

const classes = /* @__PURE__ */ new WeakMap<NodeType, CustomElementConstructor>();

/**
 * Makes the element for a built-in component from its declarations, and registers it as `ark-<name>`.
 * `Instance` is what TypeScript is told of its properties.
 */
export function defineBuiltIn<Instance extends HTMLElement>(
  { nodeType }: { readonly nodeType: NodeType },
  spec: ElementSpec = {},
): new () => Instance {
  let element = classes.get(nodeType);
  if (!element) {
    classes.set(
      nodeType,
      (element = elementClass(describe(nodeType, { ...spec, styles: CONTROL_STYLES }), NodeBridge)),
    );
    register(`ark-${nodeType.slug}`, element);
  }
  return element as new () => Instance;
}

/** The `createElement` of a node that is the same Lit element in an app as in HTML. */
export function createHostElement(node: ArkNode): HTMLElement {
  defineBuiltIn({ nodeType: node.type });
  return adoptedElement(`ark-${node.type.slug}`);
}
