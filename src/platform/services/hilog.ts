export enum LogLevel {
  DEBUG = 3,
  INFO,
  WARN,
  ERROR,
  FATAL,
}

let minimum = LogLevel.DEBUG;

/** Arguments are private unless marked `%{public}`, and a device prints `<private>` for them. */
function fill(format: string, values: unknown[]): string {
  let next = 0;
  return String(format).replace(/%%|%(?:\{(public|private)\})?[difsoO]/g, (mark, privacy?: string) => {
    if (mark === '%%') return '%';
    if (next >= values.length) return mark;
    const value = values[next++];
    if (privacy !== 'public') return '<private>';
    return /[oO]$/.test(mark) ? JSON.stringify(value) : String(value);
  });
}

type Log = (domain: number, tag: string, format: string, ...values: unknown[]) => void;

function logger(level: LogLevel, method: 'debug' | 'info' | 'warn' | 'error'): Log {
  return (_domain, tag, format, ...values) => {
    if (level >= minimum) console[method](`${tag}: ${fill(format, values)}`);
  };
}

export const debug = /* @__PURE__ */ logger(LogLevel.DEBUG, 'debug');
export const info = /* @__PURE__ */ logger(LogLevel.INFO, 'info');
export const warn = /* @__PURE__ */ logger(LogLevel.WARN, 'warn');
export const error = /* @__PURE__ */ logger(LogLevel.ERROR, 'error');
export const fatal = /* @__PURE__ */ logger(LogLevel.FATAL, 'error');

export function isLoggable(_domain: number, _tag: string, level: LogLevel): boolean {
  return level >= minimum;
}

export function setMinLogLevel(level: LogLevel): void {
  minimum = level;
}
