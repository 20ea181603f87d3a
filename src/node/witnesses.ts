// What happens to pages, destinations, tabs and scrollables, for the UI observer.
type Witness = (happening: string, subject: object, ...details: unknown[]) => void;

export const witnesses = /* @__PURE__ */ new Set<Witness>();

export const witness: Witness = (...what) => {
  for (const each of witnesses) each(...what);
};
