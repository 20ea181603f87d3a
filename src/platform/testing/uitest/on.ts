import { bundleName } from '../../ability/manifest.ts';
import { MatchPattern } from './enums.ts';
import { isInside, type FlagFact, type TextFact, type Widget } from './widgets.ts';

/** Narrows the candidates. `all` is everything on screen. */
type Filter = (candidates: Widget[], all: Widget[]) => Widget[];

/** A selector, or a component that was found earlier. */
export interface Anchor {
  select(all: Widget[]): Widget[];
}

const COMPARISONS: Record<MatchPattern, (actual: string, wanted: string) => boolean> = {
  [MatchPattern.EQUALS]: (actual, wanted) => actual === wanted,
  [MatchPattern.CONTAINS]: (actual, wanted) => actual.includes(wanted),
  [MatchPattern.STARTS_WITH]: (actual, wanted) => actual.startsWith(wanted),
  [MatchPattern.ENDS_WITH]: (actual, wanted) => actual.endsWith(wanted),
  [MatchPattern.REG_EXP]: (actual, wanted) => new RegExp(`^(?:${wanted})$`).test(actual),
  [MatchPattern.REG_EXP_ICASE]: (actual, wanted) => new RegExp(`^(?:${wanted})$`, 'i').test(actual),
};

/** Describes components. Each method gives a new selector with one more condition. */
export class On implements Anchor {
  constructor(
    private readonly filters: readonly Filter[] = [],
    private readonly wording = 'ON',
  ) {}

  select(all: Widget[]): Widget[] {
    return this.filters.reduce((candidates, filter) => filter(candidates, all), all);
  }

  toString(): string {
    return this.wording;
  }

  text(text: string, pattern?: MatchPattern): this {
    return this.withText('text', text, pattern);
  }

  originalText(text: string, pattern?: MatchPattern): this {
    return this.withText('text', text, pattern);
  }

  id(id: string, pattern?: MatchPattern): this {
    return this.withText('id', id, pattern);
  }

  type(type: string, pattern?: MatchPattern): this {
    return this.withText('type', type, pattern);
  }

  description(text: string, pattern?: MatchPattern): this {
    return this.withText('description', text, pattern);
  }

  hint(text: string, pattern?: MatchPattern): this {
    return this.withText('hint', text, pattern);
  }

  clickable(wanted?: boolean): this {
    return this.withFlag('clickable', wanted);
  }

  longClickable(wanted?: boolean): this {
    return this.withFlag('longClickable', wanted);
  }

  scrollable(wanted?: boolean): this {
    return this.withFlag('scrollable', wanted);
  }

  enabled(wanted?: boolean): this {
    return this.withFlag('enabled', wanted);
  }

  focused(wanted?: boolean): this {
    return this.withFlag('focused', wanted);
  }

  selected(wanted?: boolean): this {
    return this.withFlag('selected', wanted);
  }

  checked(wanted?: boolean): this {
    return this.withFlag('checked', wanted);
  }

  checkable(wanted?: boolean): this {
    return this.withFlag('checkable', wanted);
  }

  /** The nearest comes first. */
  isBefore(anchor: Anchor): this {
    return this.and(`isBefore(${anchor})`, (candidates, all) => {
      const limit = all.indexOf(anchor.select(all).at(-1) as Widget);
      return candidates.filter((widget) => all.indexOf(widget) < limit).reverse();
    });
  }

  isAfter(anchor: Anchor): this {
    return this.and(`isAfter(${anchor})`, (candidates, all) => {
      const limit = all.indexOf(anchor.select(all)[0]);
      return candidates.filter((widget) => limit >= 0 && all.indexOf(widget) > limit);
    });
  }

  within(anchor: Anchor): this {
    return this.and(`within(${anchor})`, (candidates, all) => {
      const outers = anchor.select(all);
      return candidates.filter((widget) => outers.some((outer) => isInside(widget, outer)));
    });
  }

  beforeComponent(component: Anchor): this {
    return this.isBefore(component);
  }

  afterComponent(component: Anchor): this {
    return this.isAfter(component);
  }

  withinComponent(component: Anchor): this {
    return this.within(component);
  }

  inWindow(bundle: string): this {
    return this.where(`inWindow('${bundle}')`, () => bundle === bundleName());
  }

  belongingDisplay(id: number): this {
    return this.where(`belongingDisplay(${id})`, () => id === 0);
  }

  protected where(wording: string, holds: (widget: Widget) => boolean): this {
    return this.and(wording, (candidates) => candidates.filter(holds));
  }

  private and(wording: string, filter: Filter): this {
    return new (this.constructor as typeof On)(
      [...this.filters, filter],
      `${this.wording}.${wording}`,
    ) as this;
  }

  private withText(fact: TextFact, wanted: string, pattern = MatchPattern.EQUALS): this {
    return this.where(`${fact}('${wanted}')`, ({ facts }) => COMPARISONS[pattern](facts[fact] ?? '', wanted));
  }

  private withFlag(fact: FlagFact, wanted = true): this {
    return this.where(`${fact}(${wanted})`, ({ facts }) => (facts[fact] ?? false) === wanted);
  }
}

/** The selector of API 8, in which `key` is the id and `id` a number. */
export class By extends On {
  key(key: string): this {
    return super.id(key);
  }

  override id(id: string | number): this {
    return this.where(`id(${id})`, ({ node }) => node?.uniqueId === id);
  }
}

export const ON = /* @__PURE__ */ new On();
export const BY = /* @__PURE__ */ new By([], 'BY');
