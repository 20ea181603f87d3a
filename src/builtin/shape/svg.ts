/** Makes an SVG element. The values are set as attributes, so they are never parsed as markup. */
export function svgElement(
  tag: string,
  attributes: Record<string, string | number> = {},
  ...children: SVGElement[]
): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

let ruler: SVGElement | undefined;

/** How far right and down a path reaches. Only an element in the document can say. */
export function reachOf(d: string): [number, number] {
  ruler ??= svgElement('svg', { 'aria-hidden': 'true' });
  ruler.style.cssText = 'position:fixed;width:0;height:0;contain:strict;visibility:hidden';
  if (!ruler.isConnected) document.documentElement.append(ruler);
  const path = svgElement('path', { d }) as SVGPathElement;
  ruler.replaceChildren(path);
  const { x, y, width, height } = path.getBBox();
  return [x + width, y + height];
}
