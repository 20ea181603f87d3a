import { Span, type SpanAttribute } from '../../src/builtin/text/span.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement } from '../../src/element/types.ts';
import type { Reactive } from '../../src/state/live.ts';
import type { ResourceStr } from '../../src/values/resource.ts';

export type ArkSpan = ArkElement<SpanAttribute, { content?: Reactive<ResourceStr> }>;
export const ArkSpan = defineBuiltIn<ArkSpan>(Span, { text: 'content' });

declare global {
  interface HTMLElementTagNameMap {
    'ark-span': ArkSpan;
  }
}
