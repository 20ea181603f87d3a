export { PlaybackSpeed } from './attributes.ts';
export { SeekMode, VideoController, VideoControllerAsync } from './controller.ts';
export { Video, type VideoAttribute } from './video.ts';
