import { Span } from '../../src/builtin/text/span.ts';
import { Text, type TextAttribute } from '../../src/builtin/text/text.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import { MarkupSpan } from '../../src/element/markup.ts';
import type { ArkElement } from '../../src/element/types.ts';
import type { Reactive } from '../../src/state/live.ts';
import type { ResourceStr } from '../../src/values/resource.ts';

export type ArkText = ArkElement<TextAttribute, { content?: Reactive<ResourceStr> }>;
export const ArkText = defineBuiltIn<ArkText>(Text, { text: 'content', textSpan: Span, Markup: MarkupSpan });

declare global {
  interface HTMLElementTagNameMap {
    'ark-text': ArkText;
  }
}
