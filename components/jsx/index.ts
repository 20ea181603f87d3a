// Types only. `import type {} from 'ararat/elements/jsx'` teaches React's JSX the ark-* tags.
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { EventsOf, KebabCase } from '../../src/element/types.ts';
import type {} from '../index.ts';

type Tag = Extract<keyof HTMLElementTagNameMap, `ark-${string}`>;
/** These give an element, and take its id. */
type ById = 'form' | 'list';
type Own<Element> = Omit<Element, keyof HTMLElement | symbol | ById>;
/** HTML runs its own attributes' names together, so they have no form with hyphens. */
type RunTogether =
  | 'readOnly'
  | 'minLength'
  | 'dirName'
  | 'defaultValue'
  | 'defaultChecked'
  | `${'form' | 'popoverTarget' | 'valueAs'}${Capitalize<string>}`;

/** Each property under its own name and its attribute's, and each event as `on` and its type. */
type Props<Element> = Partial<Own<Element>> & {
  [Name in keyof Own<Element> & string as KebabCase<Exclude<Name, RunTogether>>]?: Element[Name];
} & { [Name in keyof Element & ById]?: string } & {
  [Type in keyof EventsOf<Element> & string as `on${Type}`]?: (event: EventsOf<Element>[Type]) => void;
};

/** For other JSX libraries: extend their `IntrinsicElements` with this. */
export type ArkElements = { [Name in Tag]: Props<HTMLElementTagNameMap[Name]> };

type ReactElements = {
  [Name in Tag]: ArkElements[Name] &
    Omit<
      DetailedHTMLProps<HTMLAttributes<HTMLElementTagNameMap[Name]>, HTMLElementTagNameMap[Name]>,
      keyof ArkElements[Name]
    >;
};

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares it as one
  namespace JSX {
    interface IntrinsicElements extends ReactElements {}
  }
}
