import { AraratError, message, type Message } from '../../values/report.ts';

/** The SDK's `AVErrorCode`, as far as a browser can tell the causes apart. */
export enum PlayerError {
  Parameter = 401,
  NotPermitted = 5400102,
  IO = 5400103,
  Format = 5400106,
  NotFound = 5411007,
}

const SDK_WORDS: Readonly<Record<PlayerError, string>> = {
  401: 'Parameter error.',
  5400102: 'Operation not allowed.',
  5400103: 'I/O error.',
  5400106: 'Unsupported format.',
  5411007: 'IO resource not found.',
};

export function playerError(code: PlayerError, reason: Message): AraratError {
  return new AraratError(reason, undefined, code, `${SDK_WORDS[code]} ${reason.cause}`);
}

export const wrongState = (call: string, state: string, allowed: readonly string[]): Message =>
  message(
    'player_state',
    `${call} was used while the player is ${state}.`,
    `Use it when it is ${allowed.join(' or ')}.`,
  );

export const cannotPlay = (url: string): Message =>
  message('cannot_play', `'${url.slice(0, 200)}' cannot be played.`, 'Check its address and format.');

export const badValue = (what: string, value: unknown, expected: string): Message =>
  message('player_value', `${String(value)} is not a valid ${what}.`, `Give ${expected}.`);

export const startedMuted = (): Message =>
  message(
    'autoplay_muted',
    'The browser allows no sound before the user has touched the page.',
    'Playback is muted until then.',
  );

export const cannotSeek = (url: string): Message =>
  message(
    'cannot_seek',
    `'${url.slice(0, 200)}' cannot be sought in.`,
    'Serve it with support for Range requests.',
  );

export const noFullscreen = (): Message =>
  message(
    'no_fullscreen',
    'The browser refused to show the video full screen.',
    'Ask for it in a click handler.',
  );
