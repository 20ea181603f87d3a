import type { PropsOf } from '../attribute.ts';
import { judgeAttributes } from '../gesture/judge-attributes.ts';
import { accessibilityAttributes } from './accessibility.ts';
import { backgroundAttributes } from './background.ts';
import { borderAttributes } from './border.ts';
import { decorationAttributes } from './decoration.ts';
import { drawingAttributes } from './drawing.ts';
import { effectAttributes } from './effects.ts';
import { eventAttributes } from './events.ts';
import { focusAttributes } from './focus.ts';
import { interactionAttributes } from './interaction.ts';
import { keyAttributes } from './keys.ts';
import { layoutAttributes } from './layout.ts';
import { linkAttributes } from './link.ts';
import { pointingAttributes } from './pointing.ts';
import { relativeAttributes } from './relative.ts';
import { safeAreaAttributes } from './safe-area.ts';
import { stackingAttributes } from './stacking.ts';
import { structureAttributes } from './structure.ts';

export type UniversalAttributes = typeof layoutAttributes &
  typeof relativeAttributes &
  typeof safeAreaAttributes &
  typeof borderAttributes &
  typeof decorationAttributes &
  typeof stackingAttributes &
  typeof backgroundAttributes &
  typeof drawingAttributes &
  typeof effectAttributes &
  typeof interactionAttributes &
  typeof focusAttributes &
  typeof keyAttributes &
  typeof accessibilityAttributes &
  typeof linkAttributes &
  typeof structureAttributes &
  typeof pointingAttributes &
  typeof judgeAttributes &
  typeof eventAttributes;

/** The attributes that every node stores. `view/common.ts` adds those that need styles or builders. */
export const universalAttributes: UniversalAttributes = /* @__PURE__ */ Object.assign(
  {},
  layoutAttributes,
  relativeAttributes,
  safeAreaAttributes,
  borderAttributes,
  decorationAttributes,
  stackingAttributes,
  backgroundAttributes,
  drawingAttributes,
  effectAttributes,
  interactionAttributes,
  focusAttributes,
  keyAttributes,
  accessibilityAttributes,
  linkAttributes,
  structureAttributes,
  pointingAttributes,
  judgeAttributes,
  eventAttributes,
);

export type UniversalProps = PropsOf<UniversalAttributes>;
