import { Blank, Button, ButtonType, Column, computed, ControlSize, createResource, FontWeight } from 'ararat';
import {
  HorizontalAlign,
  If,
  List,
  ListItem,
  ListItemAlign,
  NavDestination,
  Polygon,
  Repeat,
  Row,
} from 'ararat';
import { effect, Scroller, Search, Text, TextOverflow, twoWay } from 'ararat';
import { edits, findTrails } from '../api.ts';
import { GRADES, type Grade, type Summary } from '../model.ts';
import { GRADE_NAMES, GradeTag, kilometres, metres } from '../parts/facts.ts';
import { card, measure, MUTED, page, title } from '../parts/look.ts';
import { Loaded, Notice } from '../parts/states.ts';
import { routes } from '../routes.ts';

const SKETCH = { width: 56, height: 40 };

function outlineOf({ profile }: Summary): [number, number][] {
  const { width, height } = SKETCH;
  const [low, high] = [Math.min(...profile), Math.max(...profile)];
  const ridge = profile.map((each, at): [number, number] => [
    (at * width) / (profile.length - 1),
    height * 0.85 * (1 - (each - low) / Math.max(high - low, 500)),
  ]);
  return [...ridge, [width, height], [0, height]];
}

function TrailRow(trail: () => Summary): void {
  Row({ space: 14 }, () => {
    Polygon(SKETCH)
      .points(() => outlineOf(trail()))
      .fill(() => `var(--${trail().grade})`)
      .fillOpacity(0.55);
    Column({ space: 4 }, () => {
      Text(() => trail().name)
        .fontWeight(FontWeight.Medium)
        .maxLines(1)
        .textOverflow({ overflow: TextOverflow.Ellipsis });
      Text(() => `${kilometres(trail().distance)} · ${metres(trail().ascent)} up · ${trail().region}`)
        .fontSize(13)
        .fontColor(MUTED)
        .maxLines(1)
        .textOverflow({ overflow: TextOverflow.Ellipsis });
    })
      .layoutWeight(1)
      .alignItems(HorizontalAlign.Start);
    GradeTag(() => trail().grade);
  })
    .use(measure)
    .use(card)
    .padding(14)
    .stateStyles({ hovered: (row) => row.backgroundColor('var(--tint)') })
    .link(() => routes.href('trail', { id: trail().id }));
}

function GradeChip(grade: Grade | undefined, chosen: () => Grade | undefined): void {
  const isChosen = (): boolean => chosen() === grade;
  Button(grade ? GRADE_NAMES[grade] : 'All', { type: ButtonType.Capsule, controlSize: ControlSize.SMALL })
    .fontSize(14)
    .height(32)
    .padding({ left: 14, right: 14 })
    .fontColor(() => (isChosen() ? 'var(--ark-on-brand)' : 'var(--ark-text)'))
    .backgroundColor(() => (isChosen() ? 'var(--ark-brand)' : 'var(--tint)'))
    .accessibilitySelected(isChosen)
    .onClick(() => routes.setQuery('trails', { grade }));
}

/** The search and the filter live in the URL, so a link or a reload keeps them. */
export function TrailsPage(query: { readonly q?: string; readonly grade?: Grade }): void {
  const found = createResource(
    () => ({ q: query.q, grade: query.grade, edits: edits.value }),
    ({ q, grade }, { signal }) => findTrails(q, grade, signal),
  );
  const scroller = new Scroller();
  const search = computed(() => `${query.grade} ${query.q}`);
  effect(() => {
    void search.value;
    scroller.scrollToIndex(0);
  });

  function count(): string {
    if (found.error) return 'No results';
    return found.value ? `${found.value.length.toLocaleString('en')} found` : 'Searching…';
  }

  function Filters(): void {
    Column({ space: 12 }, () => {
      Row(() => {
        Column({ space: 2 }, () => {
          Text('Find a trail').use(title);
          Text(count).fontSize(14).fontColor(MUTED).liveRegion('polite');
        }).alignItems(HorizontalAlign.Start);
        Blank();
        Button('Add', { type: ButtonType.Capsule }).accessibilityText('Add a trail').link(routes.href('add'));
      }).width('100%');
      Search({
        value: twoWay(
          () => query.q ?? '',
          (q) => routes.setQuery('trails', { q }),
        ),
        placeholder: 'Name or region',
      })
        .accessibilityText('Search trails')
        .margin(0);
      Row({ space: 8 }, () => {
        for (const grade of [undefined, ...GRADES]) GradeChip(grade, () => query.grade);
      }).width('100%');
    })
      .use(measure)
      .padding({ top: 20, bottom: 12 })
      .landmark('search');
  }

  function Results(trails: () => Summary[]): void {
    List({ space: 8, scroller }, () => {
      Repeat(trails)
        .each((row) => ListItem(() => TrailRow(() => row.item)))
        .key((trail) => String(trail.id))
        .virtualScroll();
    })
      .id('trails')
      .width('100%')
      .layoutWeight(1)
      .alignListItem(ListItemAlign.Center)
      .contentStartOffset(4)
      .contentEndOffset(16);
  }

  NavDestination(() => {
    Filters();
    Loaded(found, (trails) =>
      If(
        () => trails().length > 0,
        () => Results(trails),
        () => Notice('No trail matches', 'Try fewer words, or another grade.'),
      ),
    );
  })
    .use(page)
    .title('Find a trail');
}
