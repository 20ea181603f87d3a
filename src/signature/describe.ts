import type { Mismatch } from './check.ts';

/** The words for a mismatch in a call of `api`. `name` is the short form, for a list of what an app lacks. */
export function describeMismatch(
  api: string,
  { path: [index, ...steps], kind, value, parameter }: Mismatch,
): { name: string; cause: string; remedy: string } {
  const field = steps.filter((step) => typeof step === 'string').join('.');
  const isWhole = !field && index === 0;
  const argument = `${isWhole ? 'the argument' : `argument ${Number(index) + 1}`} of ${api}`;
  const part = field ? `the '${field}' option of ${api}` : argument;
  let name = field ? `${api}({ ${field} })` : isWhole ? api : `${api}(argument ${Number(index) + 1})`;
  let cause = `${isWhole && parameter?.only?.length === 0 ? api : part} is not supported.`;
  let remedy = parameter?.caveat ?? 'It has no effect; the rest runs.';
  if (kind === 'member') {
    const [, member, standIn] = parameter?.standIns?.find(([each]) => each === value) ?? [''];
    [name, cause] = [String(member), `${member} is not supported in ${api}.`];
    remedy = `${standIn} is used in its place.`;
  } else if (kind === 'invalid') {
    cause = `${part} cannot be ${typeof value === 'object' ? 'an object' : JSON.stringify(value)}.`;
    remedy = 'The default is used.';
  } else if (kind === 'form') {
    const form = Array.isArray(value) ? 'an array' : typeof value === 'function' ? 'a function' : 'an object';
    cause = `${form} as ${part} is not supported.`;
  }
  return {
    name,
    cause: cause.replace(/^(the|argument|an?) /, (word) => word[0].toUpperCase() + word.slice(1)),
    remedy,
  };
}
