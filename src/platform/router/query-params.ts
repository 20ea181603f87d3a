// A page's parameters as a query. A value is written as JSON, unless it is text that could not be taken for that.

/** Holds a parameter that is not an object with fields. */
const WHOLE = '_';

function fromText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

const toText = (value: unknown): string =>
  typeof value === 'string' && fromText(value) === value ? value : JSON.stringify(value);

export function toQuery(params: unknown): string {
  let plain: unknown;
  try {
    plain = JSON.parse(JSON.stringify(params));
  } catch {
    // It is undefined, or it contains itself.
    return '';
  }
  const hasFields = typeof plain === 'object' && plain !== null && !Array.isArray(plain) && !(WHOLE in plain);
  const fields = Object.entries(hasFields ? (plain as object) : { [WHOLE]: plain });
  return new URLSearchParams(fields.map(([key, value]) => [key, toText(value)])).toString();
}

export function fromQuery(query: string): unknown {
  const fields = Object.fromEntries(
    [...new URLSearchParams(query)].map(([key, text]) => [key, fromText(text)]),
  );
  return WHOLE in fields ? fields[WHOLE] : query ? fields : undefined;
}
