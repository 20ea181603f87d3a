import { Badge, type BadgeAttribute } from '../../src/builtin/badge/badge.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkBadge = ArkElement<BadgeAttribute, OptionsIn<typeof Badge>>;
export const ArkBadge = defineBuiltIn<ArkBadge>(Badge, { inline: true });

declare global {
  interface HTMLElementTagNameMap {
    'ark-badge': ArkBadge;
  }
}
