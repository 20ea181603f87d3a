import type { Point } from './common2d.ts';
import type { Path } from './path.ts';
import { arc, mix } from './segments.ts';
import { radians } from './support.ts';

/** What each command takes: an x, a y, a plain number or a flag. */
const ARGUMENTS: Record<string, string> = {
  M: 'xy',
  L: 'xy',
  H: 'x',
  V: 'y',
  C: 'xyxyxy',
  S: 'xyxy',
  Q: 'xyxy',
  T: 'xy',
  A: 'nnnffxy',
  Z: '',
};

/** From SVG's end points to a centre and angles (SVG 2, appendix B.2). */
function arcTo(path: Path, [radiusX, radiusY, degrees, large, clockwise, x, y]: number[]): void {
  const from = path.getLastPoint();
  if (!radiusX || !radiusY || (from.x === x && from.y === y)) return path.lineTo(x, y);
  const [sin, cos] = [Math.sin(radians(degrees)), Math.cos(radians(degrees))];
  const [dx, dy] = [(from.x - x) / 2, (from.y - y) / 2];
  const half = { x: (cos * dx + sin * dy) / Math.abs(radiusX), y: (cos * dy - sin * dx) / Math.abs(radiusY) };
  const grow = Math.max(1, Math.hypot(half.x, half.y));
  const radius = { x: Math.abs(radiusX) * grow, y: Math.abs(radiusY) * grow };
  const [u, v] = [half.x / grow, half.y / grow];
  const away = (large === clockwise ? -1 : 1) * Math.sqrt(Math.max(0, 1 / (u * u + v * v) - 1));
  const [cu, cv] = [away * v, -away * u];
  const centre = {
    x: cos * cu * radius.x - sin * cv * radius.y + x + dx,
    y: sin * cu * radius.x + cos * cv * radius.y + y + dy,
  };
  const start = Math.atan2(v - cv, u - cu);
  let sweep = Math.atan2(-v - cv, -u - cu) - start;
  if (sweep < 0 === Boolean(clockwise)) sweep += (clockwise ? 2 : -2) * Math.PI;
  for (const {
    points: [a, b, c],
  } of arc(centre, radius, start, sweep, radians(degrees))[1])
    path.cubicTo(a.x, a.y, b.x, b.y, c.x, c.y);
}

/** Appends SVG path data. False if it is malformed. */
export function readSvgPath(text: string, path: Path): boolean {
  const patterns = {
    command: /[\s,]*([a-df-z])/iy,
    flag: /[\s,]*([01])/y,
    number: /[\s,]*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)/iy,
  };
  const end = text.trimEnd().length;
  let position = 0;
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = position;
    const found = pattern.exec(text)?.[1];
    if (found) position = pattern.lastIndex;
    return found;
  };
  let repeated = '';
  let control: { of: string; point: Point } | undefined;
  while (position < end) {
    const command = take(patterns.command) ?? repeated;
    const verb = command.toUpperCase();
    if (!(verb in ARGUMENTS)) return false;
    const from = path.getLastPoint();
    const origin: Record<string, number | undefined> = command === verb ? {} : { ...from };
    const values = [...ARGUMENTS[verb]].map(
      (kind) => Number(take(kind === 'f' ? patterns.flag : patterns.number)) + (origin[kind] ?? 0),
    );
    if (!values.every(Number.isFinite)) return false;
    const curve = { S: 'C', T: 'Q' }[verb] ?? verb;
    if (curve !== verb) {
      const mirrored = control?.of === curve ? mix(control.point, from, 2) : from;
      values.unshift(mirrored.x, mirrored.y);
    }
    const [a, b, c, d, e, f] = values;
    control = { of: curve, point: curve === 'C' ? { x: c, y: d } : { x: a, y: b } };
    if (verb === 'M') path.moveTo(a, b);
    else if (verb === 'L') path.lineTo(a, b);
    else if (verb === 'H') path.lineTo(a, from.y);
    else if (verb === 'V') path.lineTo(from.x, a);
    else if (curve === 'C') path.cubicTo(a, b, c, d, e, f);
    else if (curve === 'Q') path.quadTo(a, b, c, d);
    else if (verb === 'A') arcTo(path, values);
    else path.close();
    repeated = { M: 'L', m: 'l', Z: '', z: '' }[command] ?? command;
  }
  return true;
}
