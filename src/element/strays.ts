import { message, warn } from '../values/report.ts';

/** Attributes that belong to HTML or to a framework, and that no property of an element gives away. */
const FOREIGN = /^((class|is|exportparts|(true|false)-value)$|item|on|(data|aria|x|v|hx|ng)-)|[^a-z-]/;
/** Vue picks its kind of `v-model` by `type`. */
const OF_CONTROLS = ['form', 'type'];

let globalNames: Set<string> | undefined;

function isForeign(attribute: string): boolean {
  globalNames ??= new Set(
    [HTMLElement, Element]
      .flatMap(({ prototype }) => Object.keys(prototype))
      .map((name) => name.toLowerCase()),
  );
  return FOREIGN.test(attribute) || globalNames.has(attribute);
}

const isContent = (child: Node): boolean =>
  child.nodeType === Node.TEXT_NODE
    ? child.textContent?.trim() !== ''
    : !/^(#|SCRIPT|STYLE|TEMPLATE)/.test(child.nodeName);

/** Names the attributes that an `ark-*` element does not read, and the children that it cannot show. */
export function warnOfStrays(host: Element, takesChildren: boolean): void {
  // A user's own element may have attributes for its own CSS.
  if (!host.localName.startsWith('ark-')) return;
  const { observedAttributes: known, formAssociated } = host.constructor as {
    observedAttributes?: string[];
    formAssociated?: boolean;
  };
  const place = `<${host.localName}>`;
  for (const name of host.getAttributeNames()) {
    if (known?.includes(name) || isForeign(name) || (formAssociated && OF_CONTROLS.includes(name))) continue;
    const meant = known?.find((each) => each.replaceAll('-', '') === name.replaceAll('-', ''));
    const remedy = meant ? `Write ${meant}.` : 'If it is your own, start its name with data-.';
    warn(message('attribute_unknown', `The attribute ${name} has no effect.`, remedy), place);
  }
  if (!takesChildren && [...host.childNodes].some(isContent))
    warn(message('children_unknown', 'Its children are not shown.', 'Put them beside it.'), place);
}
