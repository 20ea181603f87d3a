// A page puts `aria-*` on the element, but what a screen reader meets is the control in its shadow root.
// An id means nothing there, so relations are passed on as elements.

const RELATIONS = {
  'aria-labelledby': 'ariaLabelledByElements',
  'aria-describedby': 'ariaDescribedByElements',
  'aria-errormessage': 'ariaErrorMessageElements',
  'aria-controls': 'ariaControlsElements',
  'aria-details': 'ariaDetailsElements',
  'aria-flowto': 'ariaFlowToElements',
  'aria-owns': 'ariaOwnsElements',
} as const;

export type Relation = keyof typeof RELATIONS;

/** The node writes these, from its own state. */
const OWN = ['aria-label', 'aria-checked'];

export function related(host: HTMLElement, relation: Relation): readonly Element[] {
  const root = host.getRootNode() as Partial<Document>;
  const ids = host.getAttribute(relation)?.split(/\s+/) ?? [];
  return host[RELATIONS[relation]] ?? ids.flatMap((id) => root.getElementById?.(id) ?? []);
}

/** What a control adds to the page's attributes: more elements for a relation, or a state that the page leaves out. */
export type OwnAria = Partial<Record<Relation, readonly Element[]>> & { states?: Record<string, string> };

/** Returns the names of the states that it set, which the next call takes as `before`. */
export function passAriaOn(
  host: HTMLElement,
  control: HTMLElement,
  own: OwnAria,
  before: string[],
): string[] {
  const states = { ...own.states };
  for (const { name, value } of host.attributes)
    if (name.startsWith('aria-') && !(name in RELATIONS) && !OWN.includes(name)) states[name] = value;
  for (const name of before) if (!(name in states)) control.removeAttribute(name);
  for (const [name, value] of Object.entries(states)) control.setAttribute(name, value);
  if ('aria-activedescendant' in states)
    control.ariaActiveDescendantElement = host.ariaActiveDescendantElement;
  for (const relation of Object.keys(RELATIONS) as Relation[]) {
    const elements = [...related(host, relation), ...(own[relation] ?? [])];
    control[RELATIONS[relation]] = elements.length > 0 ? elements : null;
  }
  return Object.keys(states);
}
