/** The app's own fonts, by family. */
export const registered = /* @__PURE__ */ new Map<string, { url: string; face: FontFace }>();
