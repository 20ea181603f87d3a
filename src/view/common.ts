import type { AttributeTable } from '../node/attribute.ts';
import { universalAttributes, type UniversalAttributes } from '../node/attributes/index.ts';
import type { Methods } from '../node/chain.ts';
import { useAttribute } from '../style/use.ts';

/** The attributes that every component takes. */
export const commonAttributes: AttributeTable = { ...universalAttributes, use: useAttribute };

export interface CommonMethod<Self> extends Methods<UniversalAttributes, Self> {
  /** Applies a reusable style, as ArkTS's @Styles and @Extend do. It runs again when state that it reads changes. */
  use(style: (attributes: Self) => void): Self;
}

export interface CommonAttribute extends CommonMethod<CommonAttribute> {}

/** A component's chain: its own attributes, and the common ones that it does not redefine. */
export type ComponentMethods<Table, Self> = Methods<Table, Self> & Omit<CommonMethod<Self>, keyof Table>;
