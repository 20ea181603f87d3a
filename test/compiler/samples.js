import { existsSync, readdirSync, readFileSync } from 'node:fs';

const folder = new URL('samples/', import.meta.url);

/** Each sample is an input.ets with either the diagnostics it must give, or a browser test beside it. */
export const samples = readdirSync(folder).map((name) => {
  const expected = new URL(`${name}/diagnostics.txt`, folder);
  return {
    name,
    source: readFileSync(new URL(`${name}/input.ets`, folder), 'utf8'),
    diagnosticsFile: existsSync(expected) ? expected : undefined,
  };
});
