import { padded } from './time-node.ts';

const formats = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>();

function intl(language: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = language + JSON.stringify(options);
  const format = formats.get(key) ?? new Intl.DateTimeFormat(language, { ...options, timeZone: 'UTC' });
  formats.set(key, format);
  return format;
}

export function usualFormat(language: string): string {
  return intl(language, { hour: 'numeric' }).resolvedOptions().hour12 ? 'aa hh:mm:ss' : 'HH:mm:ss';
}

/** `date` holds the time to show as UTC. AM and PM go on the side of the time where the language has them. */
export function formatClock(
  date: Date,
  format: string,
  language: string,
  hour?: 'numeric' | '2-digit',
): string {
  const parts = intl(language, { hour: 'numeric', hour12: true }).formatToParts(date);
  const periodAt = parts.findIndex(({ type }) => type === 'dayPeriod');
  const bare = format.replace(/^a+\s*|\s*a+/g, '');
  const pattern =
    bare !== format && /h/.test(bare)
      ? bare.replace(/h+(\W?m+)?(\W?s+)?(\W?S+)?/, periodAt === 0 ? 'a $&' : '$& a')
      : /H/.test(bare)
        ? bare
        : format;
  return pattern.replace(/([a-zA-Z])\1*/g, ({ length }: string, letter: string) => {
    const digits = Math.min(length, 2);
    switch (letter) {
      case 'y':
        return String(date.getUTCFullYear()).slice(length === 2 ? -2 : 0);
      case 'M':
        return length > 2
          ? intl(language, { month: 'long' }).format(date)
          : padded(date.getUTCMonth() + 1, digits);
      case 'd':
        return padded(date.getUTCDate(), digits);
      case 'E':
        return intl(language, { weekday: length > 3 ? 'long' : 'short' }).format(date);
      case 'H':
        return padded(date.getUTCHours(), hour === 'numeric' ? 1 : 2);
      case 'h':
        return padded(date.getUTCHours() % 12 || 12, hour === '2-digit' ? 2 : 1);
      case 'm':
        return padded(date.getUTCMinutes(), 2);
      case 's':
        return padded(date.getUTCSeconds(), 2);
      case 'S':
        return padded(date.getUTCMilliseconds(), 3).slice(0, length > 2 ? 3 : 2);
      case 'a':
        return parts[periodAt]?.value ?? '';
      default:
        return '';
    }
  });
}
