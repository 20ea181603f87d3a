// Pixi's Container, named with no import, so that Pixi's types come only into a program that imports them itself.
declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Pixi declares it, for its plugins to add to
  namespace PixiMixins {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- as Pixi has it
    interface Container {}
  }
}

export type Stage = PixiMixins.Container extends { getChildByLabel(label: string): infer Found }
  ? NonNullable<Found>
  : object;
