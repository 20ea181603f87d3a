// Written by `npm run generate`. To write this element by hand, delete this line.
import { Video, type VideoAttribute } from '../../src/builtin/video/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement, OptionsIn } from '../../src/element/types.ts';

export type ArkVideo = ArkElement<VideoAttribute, OptionsIn<typeof Video>>;
export const ArkVideo = defineBuiltIn<ArkVideo>(Video);

declare global {
  interface HTMLElementTagNameMap {
    'ark-video': ArkVideo;
  }
}
