import type { ReadonlySignal } from '@preact/signals-core';
import type { Live } from '../state/live.ts';
import type { OMITTED, TAKEN } from './properties.ts';

type AnyFunction = (...args: never[]) => unknown;
type EventName = `on${Capitalize<string>}`;
type PropertyName<Name> = Name extends EventName | (typeof OMITTED)[number]
  ? never
  : Name extends (typeof TAKEN)[number]
    ? `ark${Capitalize<Name>}`
    : Name;

export type KebabCase<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? `${Lowercase<First>}${Rest extends Uncapitalize<Rest> ? '' : '-'}${KebabCase<Rest>}`
  : '';

/** The options object that a built-in's constructor takes. */
export type OptionsIn<Component extends AnyFunction> = Exclude<
  Parameters<Component>[0],
  AnyFunction | ReadonlySignal<unknown> | Pick<Live, 'get'> | undefined
>;

/** One argument, or a list of them. A string is read as the HTML attribute would be. */
type ValueOf<Method> = Method extends (...args: infer Args) => unknown
  ? Args[0] | (Args['length'] extends 1 ? never : Args) | string
  : never;

export type ElementProperties<Chain, Options> = {
  [Name in keyof Omit<Chain, keyof Options> as PropertyName<Name>]?: ValueOf<Chain[Name]>;
} & { [Name in keyof Options as PropertyName<Name>]?: Options[Name] | string };

type EventType<Name> = Name extends 'onClick' | 'onFocus' | 'onBlur' | 'onCopy' | 'onCut' | 'onPaste'
  ? never
  : Name extends 'onSubmit'
    ? 'enter'
    : Name extends 'onDisAppear'
      ? 'disappear'
      : Name extends `on${infer Rest}`
        ? KebabCase<Rest>
        : never;

/** A handler's one argument, or the list of them if it has more. */
type Detail<Method> = Method extends (...args: infer Args) => unknown
  ? Extract<Args[number], AnyFunction> extends (...args: infer Given) => unknown
    ? Given extends [] | [unknown]
      ? Given[0]
      : Given
    : never
  : never;

export type ElementEvents<Chain> = {
  [Name in keyof Chain as EventType<Name>]: CustomEvent<Detail<Chain[Name]>>;
};

declare const EVENTS: unique symbol;

/** An element type's events, by their type. */
export type EventsOf<Element> = Element extends { [EVENTS]?: infer Events } ? Events : never;

export interface Listens<Events> {
  /** Never set. It carries the events' types. */
  readonly [EVENTS]?: Events;
  addEventListener<Type extends keyof Events>(
    type: Type,
    listener: (event: Events[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
}

/** The instance type of the element for a built-in. */
export type ArkElement<Chain, Options = unknown> = Listens<ElementEvents<Chain>> &
  HTMLElement &
  ElementProperties<Chain, Options>;
