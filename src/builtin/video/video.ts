import type { Reactive } from '../../state/live.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type OptionsOf } from '../define.ts';
import { attributes, options } from './attributes.ts';
import { VideoNode } from './video-node.ts';

export interface VideoAttribute extends ComponentMethods<typeof attributes, VideoAttribute> {}

/** Plays a video file. With no size it fills the room it has, and with one side it keeps its shape. */
export const Video = defineComponent<(value?: Reactive<OptionsOf<typeof options>>) => VideoAttribute>({
  name: 'Video',
  options,
  attributes,
  node: VideoNode,
  initials: { clip: true },
  css: `.ark-video{overflow:clip}
.ark-video>video{position:absolute;max-width:none;outline-offset:-2px}
.ark-video>video:not([controls]){pointer-events:none}
.ark-video>video:fullscreen{object-fit:contain!important;pointer-events:auto}`,
});
