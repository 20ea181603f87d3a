import type { PropsOf } from '../attribute.ts';
import { backgroundAttributes } from './background.ts';
import { borderAttributes } from './border.ts';
import { decorationAttributes } from './decoration.ts';
import { effectAttributes } from './effects.ts';
import { eventAttributes } from './events.ts';
import { interactionAttributes } from './interaction.ts';
import { layoutAttributes } from './layout.ts';
import { pointingAttributes } from './pointing.ts';
import { relativeAttributes } from './relative.ts';

export type UniversalAttributes = typeof layoutAttributes &
  typeof relativeAttributes &
  typeof borderAttributes &
  typeof decorationAttributes &
  typeof backgroundAttributes &
  typeof effectAttributes &
  typeof interactionAttributes &
  typeof pointingAttributes &
  typeof eventAttributes;

/** The attributes that every node stores. `view/common.ts` adds those that need styles or builders. */
export const universalAttributes: UniversalAttributes = /* @__PURE__ */ Object.assign(
  {},
  layoutAttributes,
  relativeAttributes,
  borderAttributes,
  decorationAttributes,
  backgroundAttributes,
  effectAttributes,
  interactionAttributes,
  pointingAttributes,
  eventAttributes,
);

export type UniversalProps = PropsOf<UniversalAttributes>;
