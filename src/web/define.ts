/**
 * For a component that ArkUI does not have. HTML has it already, so unlike ArkUI's own it gets no element,
 * no modifier class and no place in `typeNode`, all of which go by `nodeType`.
 */
/* @__NO_SIDE_EFFECTS__ */
export function ofTheWeb<Signature>(component: Signature & { readonly nodeType: unknown }): Signature {
  return ((...args: unknown[]) => (component as (...args: unknown[]) => unknown)(...args)) as Signature;
}
