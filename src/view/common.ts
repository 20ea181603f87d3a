import { attribute, type AttributeTable } from '../node/attribute.ts';
import { universalAttributes, type UniversalAttributes } from '../node/attributes/index.ts';
import type { Methods } from '../node/chain.ts';
import type { Reactive } from '../state/live.ts';
import { useAttribute } from '../style/use.ts';
import { keep } from '../values/parse.ts';

export interface ReuseOptions {
  reuseId?: () => string;
}

/** The chain of a reusable component has its own methods for these. On others, as on a device, they do nothing. */
const reuseAttribute = /* @__PURE__ */ attribute(keep<unknown>, {});

/** The attributes that every component takes. */
export const commonAttributes: AttributeTable = {
  ...universalAttributes,
  use: useAttribute,
  reuseId: reuseAttribute,
  reuse: reuseAttribute,
};

export interface CommonMethod<Self> extends Methods<UniversalAttributes, Self> {
  /** Applies a reusable style, as ArkTS's @Styles and @Extend do. It runs again when state that it reads changes. */
  use(style: (attributes: Self) => void): Self;
  /** Instances of a `@Reusable` component stand in for each other only where they have the same id. */
  reuseId(id: Reactive<string>): Self;
  /** `reuseId` for a `@ReusableV2` component. */
  reuse(options: Reactive<ReuseOptions>): Self;
}

export interface CommonAttribute extends CommonMethod<CommonAttribute> {}

/** A component's chain: its own attributes, and the common ones that it does not redefine. */
export type ComponentMethods<Table, Self> = Methods<Table, Self> & Omit<CommonMethod<Self>, keyof Table>;
