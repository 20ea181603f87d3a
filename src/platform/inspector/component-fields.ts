// What each component prints, where that is a default or is not the usual form for its kind of value.
import type { GridRowNode } from '../../builtin/grid/grid-row.ts';
import type { ListDivider } from '../../builtin/scroll/list-divider.ts';
import type { ArkNode } from '../../node/node.ts';
import { parseLength } from '../../values/length.ts';
import { vp2px } from '../../values/units.ts';
import { BLACK, bounds, NO_LENGTH } from './common-fields.ts';
import { color, field, float, from, group, length, lengthAt, member, quoted, raw, text } from './fields.ts';
import { printColor, printFloat, propOf, spell, type Field, type Fields } from './fields.ts';
import { textFields } from './text-fields.ts';
import { argumentsOf } from './source-arguments.ts';

const BRAND = '#FF007DFF';

/** A device keeps some negative lengths, and passes over them only in layout. */
function negativeOr(inner: Field, pick = (args: unknown[]): unknown => args[0], attribute?: string): Field {
  return (node, name) => {
    const given = pick(argumentsOf(node, attribute ?? name));
    return Number(parseLength(given as string)) < 0 ? spell(given) : inner(node, name);
  };
}

function printDivider(divider: ListDivider, node: ArkNode): object {
  const part = (key: string): Field =>
    negativeOr(lengthAt('divider', key), ([options]) => Reflect.get(Object(options), key), 'divider');
  const parts = group({
    strokeWidth: part('strokeWidth'),
    startMargin: part('startMargin'),
    endMargin: part('endMargin'),
  });
  return { ...(parts(node, '') as object), color: divider.color && printColor(divider.color) };
}

function laneCount(node: ArkNode): string {
  const [given] = argumentsOf(node, 'lanes');
  return String(
    typeof given === 'number' ? Math.trunc(given) : (propOf<{ count: number }>(node, 'lanes')?.count ?? 0),
  );
}

/** A GridCol's number for the breakpoint that its GridRow is at. */
const count =
  (unset: number): Field =>
  (node, name) =>
    String(propOf<number[]>(node, name)?.[(node.parentNode as GridRowNode | null)?.breakpoint ?? 0] ?? unset);

/** A length's number without its unit. */
const amount =
  (unset: number): Field =>
  (node, name) =>
    printFloat(Number.parseFloat(String(length()(node, name) ?? unset)));

function layoutFields(): Record<string, Fields> {
  const linear = {
    space: length(NO_LENGTH),
    justifyContent: member('Start'),
    alignItems: member('Center'),
    reverse: raw(false),
  };
  const flex = {
    direction: from('flexDirection', member('Row')),
    wrap: member('NoWrap'),
    justifyContent: member('Start'),
    alignItems: member('Start'),
    alignContent: member('Start'),
  };
  return {
    Row: linear,
    Column: linear,
    Flex: { constructor: group(flex) },
    Stack: { alignContent: from('align', member('Center')) },
    Blank: { min: from('blankMin', length(NO_LENGTH)), color: from('backgroundColor', color('#00000000')) },
    Divider: {
      vertical: text(false),
      color: color('#33182431'),
      strokeWidth: negativeOr(length('1.00px')),
      lineCap: (node, name) => String(member('Butt')(node, name)).split('.')[1].toUpperCase(),
    },
    GridCol: {
      span: count(1),
      order: count(0),
      gridColOffset: count(0),
      offset: from('gridColOffset', count(0)),
    },
    GridRow: {
      columns: (node) => String((node as GridRowNode).columns),
      gutter: (node) => {
        const { props, breakpoint } = node as GridRowNode;
        return `<${[0, 1].map((axis) => printFloat(vp2px(props.gutter?.[axis][breakpoint] ?? 0))).join(', ')}`;
      },
      breakpoints: (node) => {
        const edges = (node as GridRowNode).props.breakpoints?.edges ?? [320, 600, 840];
        return `[${edges.map((edge) => `${edge}vp,`).join(' ')}]`;
      },
      reference: (node) => ((node as GridRowNode).props.breakpoints?.own ? 'ComponentSize' : 'WindowSize'),
      alignItems: member('Start'),
      direction: (node) => String(member('Row')(node, 'rowDirection')).split('.')[1],
    },
    SideBarContainer: {
      type: member('Embed'),
      showSideBar: text(true),
      showControlButton: text(true),
      sideBarWidth: amount(240),
      minSideBarWidth: amount(240),
      maxSideBarWidth: amount(280),
      minContentWidth: amount(360),
      autoHide: text(true),
      sideBarPosition: member('Start'),
    },
    Navigation: {
      mode: member('Auto'),
      titleMode: member('Free'),
      navBarPosition: member('Start'),
      navBarWidth: length('240.00vp'),
      hideNavBar: raw(false),
      hideTitleBar: raw(false),
      hideToolBar: raw(false),
      hideBackButton: raw(false),
    },
    Tabs: {
      index: text(0),
      vertical: text(false),
      barPosition: member('Start'),
      barMode: field(
        ({ scrolls }: { scrolls: boolean }) => (scrolls ? 'BarMode.Scrollable' : 'BarMode.Fixed'),
        'BarMode.Fixed',
      ),
      barOverlap: text(false),
      animationDuration: raw(300),
      divider: field(printDivider),
      scrollable: raw(true),
    },
    Swiper: {
      index: text(0),
      vertical: text(false),
      loop: text(true),
      autoPlay: field(() => 'true', 'false'),
      indicator: (node, name) => String(argumentsOf(node, name)[0] !== false),
      displayMode: member('STRETCH'),
      effectMode: member('Spring'),
      displayCount: field(({ count }: { count: number }) => count, 1),
      prevMargin: lengthAt('prevMargin', 'length', NO_LENGTH),
      nextMargin: lengthAt('nextMargin', 'length', NO_LENGTH),
      interval: text(3000),
      duration: text(400),
      disableSwipe: text(false),
      itemSpace: length(NO_LENGTH),
      cachedCount: raw(1),
    },
  };
}

function scrollFields(): Record<string, Fields> {
  const scrollable = {
    scrollBar: member('Auto'),
    scrollBarColor: color('#66182431'),
    scrollBarWidth: length('4.00vp'),
    edgeEffect: member('None'),
    enableScrollInteraction: raw(true),
    friction: raw(0.75),
  };
  const tracks = {
    ...scrollable,
    columnsTemplate: text(''),
    rowsTemplate: text(''),
    columnsGap: length(NO_LENGTH),
    rowsGap: length(NO_LENGTH),
    cachedCount: raw(1),
  };
  const spaced = { space: negativeOr(length(NO_LENGTH)), divider: field(printDivider, {}) };
  const selectable = { selectable: raw(true), selected: raw(false) };
  return {
    Scroll: { ...scrollable, scrollable: member('Vertical'), enablePaging: raw(false) },
    List: {
      ...scrollable,
      ...spaced,
      edgeEffect: member('Spring'),
      initialIndex: text(0),
      listDirection: member('Vertical'),
      lanes: laneCount,
      laneMinLength: lengthAt('lanes', 'min', NO_LENGTH, 'minLength'),
      laneMaxLength: lengthAt('lanes', 'max', NO_LENGTH, 'maxLength'),
      laneGutter: lengthAt('lanes', 'gutter', NO_LENGTH),
      alignListItem: member('Start'),
      cachedCount: (node, name) => text(argumentsOf(node, name).length > 0 ? 1 : 0)(node, name),
      sticky: field(
        (sticky: number, node, name) =>
          sticky === 3 ? 'StickyStyle.Header | StickyStyle.Footer' : member()(node, name),
        'StickyStyle.None',
      ),
      contentStartOffset: float(0),
      contentEndOffset: float(0),
      scrollSnapAlign: member('NONE'),
      editMode: raw(false),
      chainAnimation: raw(false),
      multiSelectable: raw(false),
    },
    ListItemGroup: spaced,
    ListItem: selectable,
    Grid: {
      ...tracks,
      layoutDirection: member('Row'),
      maxCount: raw(2 ** 30 - 1),
      minCount: raw(1),
      cellLength: raw(0),
      editMode: text(false),
      multiSelectable: text(false),
      supportAnimation: text(false),
    },
    GridItem: { ...selectable, rowStart: text(0), rowEnd: text(0), columnStart: text(0), columnEnd: text(0) },
    WaterFlow: {
      ...tracks,
      scrollBar: member('Off'),
      layoutDirection: member('Column'),
      itemConstraintSize: field((_, node, name) => bounds(name)(node, name), '0'),
    },
  };
}

function controlFields(): Record<string, Fields> {
  const shape = {
    fill: color(BLACK),
    fillOpacity: float(1),
    stroke: color(BLACK),
    strokeOpacity: float(1),
    strokeWidth: length('1.00px'),
    strokeDashOffset: length('0.00px'),
    strokeLineCap: member('Butt'),
    strokeLineJoin: member('Miter'),
    strokeMiterLimit: float(4),
    antiAlias: text(true),
  };
  const shapes = ['Shape', 'Circle', 'Ellipse', 'Line', 'Path', 'Polygon', 'Polyline', 'Rect'];
  const check = { group: text(''), selectedColor: color(BRAND), unselectedColor: color('#66182431') };
  const range = { value: float(0), min: float(0), max: float(100), step: float(1), reverse: text(false) };
  return {
    ...Object.fromEntries(shapes.map((name) => [name, shape])),
    Image: {
      objectFit: member('Cover'),
      objectRepeat: member('NoRepeat'),
      interpolation: member('None'),
      renderMode: member('Original'),
      fitOriginalSize: text(false),
      matchTextDirection: text(false),
      syncLoad: text(false),
      draggable: text(true),
    },
    Checkbox: {
      ...check,
      name: text(''),
      select: text(false),
      isOn: from('select', text(false)),
      shape: member('CIRCLE'),
    },
    CheckboxGroup: { ...check, selectAll: text(false) },
    Radio: { checked: text(false), value: text(''), group: text('') },
    Toggle: {
      type: member('Switch'),
      isOn: text(false),
      selectedColor: color(BRAND),
      switchPointColor: color('#FFFFFFFF'),
    },
    Slider: {
      constructor: group({
        ...range,
        style: member('OutSet'),
        direction: from('axis', member('Horizontal')),
      }),
      selectedColor: color(BRAND),
      showSteps: text(false),
    },
    Progress: {
      constructor: quoted(group({ value: float(0), total: float(100), type: member('Linear') })),
      value: float(0),
      total: float(100),
      color: color(BRAND),
    },
    Rating: { rating: float(0), indicator: text(false), stars: text(5), stepSize: float(0.5) },
    LoadingProgress: { color: color('#99666666'), enableLoading: text(true) },
    Badge: {
      count: text(0),
      maxCount: text(99),
      value: text(''),
      position: from('place', member('RightTop')),
    },
    Refresh: { refreshing: text(false), refreshOffset: length('64.00vp'), pullToRefresh: text(true) },
  };
}

export function componentFields(): Record<string, Fields | undefined> {
  return { ...layoutFields(), ...scrollFields(), ...controlFields(), ...textFields() };
}
