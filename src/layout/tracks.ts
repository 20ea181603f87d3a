/** A row or column of a grid. */
export interface Track {
  readonly start: number;
  readonly length: number;
}

interface Size {
  readonly amount: number;
  readonly unit: string;
}

/** Far more than a screen can show. It keeps `repeat(1e9, 1fr)` from hanging the page. */
const MAX_TRACKS = 1000;

function parseSizes(text: string, density: number): Size[] | undefined {
  const sizes = text
    .split(/\s+/)
    .filter(Boolean)
    .map((word) => /^(\d*\.?\d+)(fr|vp|px|%)?$/.exec(word));
  if (sizes.includes(null)) return undefined;
  return (sizes as RegExpExecArray[]).map(([, amount, unit = 'vp']) =>
    unit === 'px' ? { amount: Number(amount) / density, unit: 'vp' } : { amount: Number(amount), unit },
  );
}

const fixedLength = ({ amount, unit }: Size, room: number): number =>
  unit === 'fr' ? 0 : unit === '%' ? (amount * room) / 100 : amount;

function layOut(lengths: readonly number[], gap: number): Track[] {
  let start = 0;
  return lengths.map((length) => {
    const track = { start, length };
    start += length + gap;
    return track;
  });
}

/**
 * Divides `room` by a template such as `'1fr 2fr'`, `'100vp 1fr'` or `'repeat(auto-fit, 90)'`.
 * A template that is not valid gives one track.
 */
export function resolveTracks(template: string, room: number, gap: number, density: number): Track[] {
  const whole = [{ start: 0, length: room }];
  const [, before, count, repeated, after] = /^(.*?)repeat\(\s*([\w-]+)\s*,([^)]*)\)(.*)$/.exec(template) ?? [
    '',
    template,
    '0',
    '',
    '',
  ];
  const [head, body, tail] = [before, repeated, after].map((part) => parseSizes(part, density));
  if (!head || !body || !tail) return whole;
  const lengthOf = (sizes: Size[]): number =>
    sizes.reduce((sum, size) => sum + fixedLength(size, room) + gap, 0);
  const fitting = Math.max(1, Math.floor((room + gap - lengthOf([...head, ...tail])) / lengthOf(body)) || 1);
  const times = Math.min(MAX_TRACKS, count.startsWith('auto') ? fitting : Number(count) || 0);
  const middle = Array.from({ length: times }, () =>
    count === 'auto-fit' ? [{ amount: 1, unit: 'fr' }] : body,
  ).flat();
  const sizes = [...head, ...middle, ...tail].filter(({ amount }) => amount > 0);
  if (sizes.length === 0) return whole;

  // Gaps that leave no room are dropped, as on a device.
  const usedGap = gap * (sizes.length - 1) > room ? 0 : gap;
  const free =
    room - sizes.reduce((sum, size) => sum + fixedLength(size, room), usedGap * (sizes.length - 1));
  const shares = sizes.reduce((sum, { amount, unit }) => sum + (unit === 'fr' ? amount : 0), 0);
  const lengths = sizes.map((size) =>
    size.unit === 'fr' ? (Math.max(0, free) * size.amount) / shares : fixedLength(size, room),
  );
  return layOut(
    lengths,
    count === 'auto-stretch' && sizes.length > 1 ? usedGap + Math.max(0, free) / (sizes.length - 1) : usedGap,
  );
}

export function equalTracks(count: number, length: number, gap: number): Track[] {
  return layOut(new Array<number>(count).fill(length), gap);
}

/** From the start of one track to the end of a later one. */
export function spanOf(tracks: readonly Track[], first: number, count: number): Track {
  const last = tracks[Math.min(tracks.length, first + count) - 1];
  return { start: tracks[first].start, length: last.start + last.length - tracks[first].start };
}
