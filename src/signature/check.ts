import type { Parameter, Signed } from './parameter.ts';

/** Stands for an expression whose value is not known until it runs. */
export const UNKNOWN = /* @__PURE__ */ Symbol();

/** A part of a call that will not do what it says. */
export interface Mismatch {
  /** The argument's index, and then the fields and indexes that lead to the part. */
  readonly path: (string | number)[];
  /** `absent`: nothing is declared there. `form`: not as an object, an array or a function. */
  readonly kind: 'absent' | 'form' | 'member' | 'invalid';
  readonly value: unknown;
  readonly parameter?: Parameter;
}

/** A resource, a length with its unit and a colour are objects that stand for one value. */
export function isOneValue(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return 'bundleName' in value || 'unit' in value || 'alpha' in value;
}

function kindOfPlain(value: unknown, parameter: Parameter): Mismatch['kind'] | undefined {
  const { choices, standIns, opaque, callable } = parameter;
  if (typeof value === 'function') return opaque || callable ? undefined : 'form';
  if (standIns?.some(([member]) => member === value)) return 'member';
  return choices && !choices.includes(value) ? 'invalid' : undefined;
}

function visit(
  value: unknown,
  parameter: Parameter | undefined,
  key: string | number,
): Mismatch[] | undefined {
  if (value === undefined || value === null) return undefined;
  let kind: Mismatch['kind'] | undefined;
  let found: Mismatch[] | undefined;
  if (!parameter) kind = 'absent';
  else if (value === UNKNOWN) kind = parameter.only?.length === 0 ? 'absent' : undefined;
  else if (parameter.only) kind = parameter.only.includes(value) ? undefined : 'absent';
  else if (isOneValue(value)) kind = kindOfPlain(value, parameter);
  else {
    const { fields, items, opaque, callable } = parameter;
    const isList = Array.isArray(value);
    const isLiteral = isList || Object.getPrototypeOf(value) === Object.prototype;
    if (isList ? items : fields && (isLiteral || !opaque)) {
      for (const [name, inner] of isList ? value.entries() : Object.entries(value)) {
        const declared = isList ? items : Object.hasOwn(fields as object, name) ? fields?.[name] : undefined;
        for (const mismatch of visit(inner, declared, name) ?? []) (found ??= []).push(mismatch);
      }
    } else if ((isLiteral || callable) && !opaque) kind = 'form';
  }
  if (kind) return [{ path: [key], kind, value, parameter }];
  found?.forEach(({ path }) => path.unshift(key));
  return found;
}

function visitAll(args: readonly unknown[], parameters: readonly Parameter[]): Mismatch[] | undefined {
  let found: Mismatch[] | undefined;
  for (let index = 0; index < args.length; index++) {
    const more = visit(args[index], parameters[index], index);
    if (more) found = found?.concat(more) ?? more;
  }
  return found;
}

/** What is wrong with a call, by the overload that fits it best. Undefined if nothing is. */
export function checkCall(signed: Signed, args: readonly unknown[]): Mismatch[] | undefined {
  // What has no effect at all is named once, and not for each argument.
  const isOneArgument = args.length < 2 || signed.only?.length === 0;
  if (!signed.signatures)
    return isOneArgument
      ? visit(
          args.find((each) => each != null),
          signed,
          0,
        )
      : visitAll(args, [signed]);
  // A whole argument that does not fit says more of the overload than any number of fields do.
  const cost = (found: Mismatch[] = []): number =>
    found.reduce((sum, { path }) => sum + (path.length > 1 ? 1 : 100), 0);
  return signed.signatures
    .map((parameters) => visitAll(args, parameters))
    .reduce((best, found) => (cost(found) < cost(best) ? found : best));
}
