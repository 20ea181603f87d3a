// Where a device spells a value in another way than the usual one, or under another name. No value stands here.
import type { GridRowNode } from '../../builtin/grid/grid-row.ts';
import type { BarItem } from '../../builtin/navigation/attributes.ts';
import type { Lanes } from '../../builtin/scroll/lanes.ts';
import type { SwipeSettings } from '../../builtin/scroll/swipe-action.ts';
import { initialValue } from '../../node/initial.ts';
import type { RunStyle } from '../../text/style.ts';
import type { NodeType } from '../../node/node-type.ts';
import { Curve, parseNamedCurve } from '../../style/animation/curve.ts';
import { HitTestMode } from '../../values/enums/input.ts';
import { toVp, type Extent } from '../../values/length.ts';
import type { Shadow } from '../../values/shadow.ts';
import { vp2px } from '../../values/units.ts';
import {
  atBreakpoint,
  backgroundImage,
  blurRadius,
  border,
  bounds,
  centred,
  fontFamily,
  fontWeight,
  gradient,
  imagePosition,
  point,
  printShadow,
  size,
  spacing,
  transformation,
} from './composites.ts';
import {
  asWritten,
  bareMember,
  field,
  float,
  from,
  group,
  length,
  lengthAt,
  or,
  printFloat,
  printMember,
  quoted,
  raw,
  spell,
  usual,
  type Field,
  type Fields,
} from './spelling.ts';
import { argumentsOf } from './source-arguments.ts';

/** The same form for each of some names. */
const each = (names: string, form: Field): Fields =>
  Object.fromEntries(names.split(' ').map((name) => [name, form]));

function universalQuirks(): Fields {
  return {
    ...each('layoutWeight displayPriority flexGrow flexShrink opacity zIndex tabIndex', raw),
    ...each('brightness contrast saturate grayscale sepia invert hueRotate', raw),
    ...each('enabled focusable defaultFocus focusOnTouch accessibilityGroup', raw),
    ...each('blur backdropBlur', blurRadius),
    ...each('padding margin', spacing),
    ...each('position offset markAnchor', point),
    ...each('linearGradient radialGradient sweepGradient', gradient),
    id: or(''),
    width: size('width'),
    height: size('height'),
    size: group({ width: size('width'), height: size('height') }),
    constraintSize: bounds,
    aspectRatio: field((ratio: number) => Math.round(ratio * 100) / 100, 0),
    flexBasis: or('auto', length()),
    border: quoted(group(border)),
    borderStyle: border.style,
    borderColor: border.color,
    borderWidth: border.width,
    borderRadius: border.radius,
    backgroundImage,
    backgroundImageSize: quoted(usual),
    backgroundImagePosition: imagePosition,
    shadow: field((shadow: Shadow) => ({ ...printShadow(shadow), fill: '0' })),
    translate: transformation(usual),
    scale: transformation(centred(['x', 'y'])),
    rotate: transformation(centred(['x', 'y', 'z', 'angle'])),
    transform: transformation(
      field((matrix: number[]) => ({ type: 'matrix', matrix: matrix.map(printFloat).join() })),
    ),
    touchable: (node) => node.props.hitTestBehavior !== HitTestMode.BLOCK_DESCENDANTS,
    focused: (node) => node.control?.matches(':focus') ?? false,
  };
}

/** These hold for every component that declares the name. */
function quirksByName(): Fields {
  return {
    ...each('enableScrollInteraction enableKeyboardOnFocus showUnderline friction minCount cellLength', raw),
    ...each('hideNavBar hideTitleBar hideToolBar hideBackButton animationDuration cachedCount', raw),
    ...each(
      'contentStartOffset contentEndOffset fillOpacity strokeOpacity strokeMiterLimit rating stepSize',
      float,
    ),
    ...each('letterSpacing minFontSize maxFontSize baselineOffset', length('fp', 'px')),
    ...each(
      'sideBarWidth minSideBarWidth maxSideBarWidth',
      field((vp: Extent) => printFloat(toVp(vp, 100))),
    ),
    fontSize: length('fp'),
    textIndent: length('fp', 'vp'),
    lineHeight: or('0.00vp', length('fp')),
    strokeDashOffset: length('vp', 'px'),
    fontWeight,
    fontFamily,
    ...each('decoration mark radioStyle starStyle placeholderFont points', quoted(usual)),
    ...each('startPoint endPoint showPasswordIcon', raw),
    textShadow: field((all: Shadow[]) => (all.length === 1 ? printShadow(all[0]) : all.map(printShadow))),
    maxLines: or(String(2 ** 32 - 1)),
    maxLength: field((most: number) => (most === Infinity ? 'INF' : String(most))),
    wordBreak: bareMember((member) => member.toLowerCase().replace('_', '-')),
    divider: or({}),
  };
}

const font = (): Field =>
  quoted(
    group({
      size: from('fontSize', length('fp')),
      weight: from('fontWeight', fontWeight),
      style: from('fontStyle'),
      family: from('fontFamily', fontFamily),
    }),
  );

const curve: Field = (node, name) => {
  const [given] = argumentsOf(node, name);
  const named = parseNamedCurve(given as Curve);
  if (named) return `Curves.${printMember(Curve, named).split('.').at(-1)}`;
  return typeof given === 'string' ? given : (given as { spelling?: string } | undefined)?.spelling;
};

const actionDistance = (side: 'start' | 'end'): Field =>
  from(
    'swipeAction',
    field((swipe: SwipeSettings) => spell(swipe[side]?.actionAreaDistance)),
  );

const searchFont = (): Field =>
  quoted(group({ fontSize: length('fp'), fontWeight, fontStyle: usual, fontFamily }));

const progressStyle = (): Field =>
  quoted(
    group({
      strokeWidth: lengthAt('details', 'strokeWidth'),
      scaleCount: from(
        'details',
        field(({ scaleCount }: { scaleCount: number }) => String(scaleCount)),
      ),
      scaleWidth: lengthAt('details', 'scaleWidth'),
    }),
  );

const bars: Fields = {
  title: field(({ main = '' }: { main?: string }) => main, ''),
  backButtonIcon: (node, name) => argumentsOf(node, name).find((icon) => typeof icon === 'string') ?? '',
};

const largerBy4 = field((radius: number) => spell(radius && radius + 4));

function componentQuirks(): Record<string, Fields | undefined> {
  const range = each('value min max step', float);
  const progress = each('value total', float);
  return {
    Row: { reverse: raw },
    Column: { reverse: raw },
    Flex: {
      constructor: group({
        direction: from('flexDirection'),
        ...each('wrap justifyContent alignItems alignContent', usual),
      }),
    },
    Divider: { lineCap: bareMember((member) => member.toUpperCase()) },
    GridCol: {
      ...each('span order gridColOffset', atBreakpoint),
      offset: from('gridColOffset', atBreakpoint),
    },
    GridRow: {
      columns: (node) => String((node as GridRowNode).columns),
      gutter: field(
        (gaps: number[][], node) =>
          `<${gaps.map((gap) => printFloat(vp2px(gap[(node as GridRowNode).breakpoint] ?? 0))).join(', ')}`,
      ),
      breakpoints: field(
        ({ edges }: { edges: number[] }) => `[${edges.map((edge) => `${edge}vp,`).join(' ')}]`,
      ),
      reference: from(
        'breakpoints',
        field(({ own }: { own: boolean }) => (own ? 'ComponentSize' : 'WindowSize')),
      ),
      direction: from('rowDirection', bareMember()),
    },
    SideBarContainer: { minContentWidth: field((vp: Extent) => printFloat(toVp(vp, 100))) },
    Navigator: { params: field((params) => JSON.stringify(params)) },
    NavDestination: bars,
    Navigation: {
      navBarWidth: length(),
      ...bars,
      toolBar: from(
        'toolbarConfiguration',
        field(({ items }: { items: BarItem[] }) =>
          JSON.stringify({ items: items.map(({ label, icon }) => ({ value: label, icon })) }),
        ),
      ),
      subtitle: from('subTitle'),
      mode: (node, name) => String(usual(node, name)).replace(/\.\w+/, (member) => member.toUpperCase()),
      navBarWidthRange: (node, name) => (usual(node, name) as string[] | undefined)?.join(', '),
    },
    Tabs: {
      scrollable: raw,
      ...each(
        'barWidth barHeight',
        field((bar, node, name) => (typeof bar === 'number' ? printFloat(bar) : usual(node, name))),
      ),
    },
    Refresh: each('pullToRefresh pullDownRatio', raw),
    AlphabetIndexer: {
      ...each('itemBorderRadius popupItemBorderRadius', length()),
      ...each(
        'font selectedFont popupFont popupItemFont',
        field(({ fontSize }: RunStyle, node, name) => ({
          fontSize: spell(fontSize ?? (initialValue(node, name) as RunStyle).fontSize),
        })),
      ),
      itemSize: length(),
      indexerBorderRadius: from('itemBorderRadius', largerBy4),
      popupBorderRadius: from('popupItemBorderRadius', largerBy4),
    },
    Swiper: {
      curve,
      autoPlay: field(() => 'true', 'false'),
      indicator: field((look) => String(look !== false)),
      displayCount: field(({ count }: { count: number }) => count),
    },
    List: {
      lanes: field(({ count }: Lanes) => String(count)),
      laneMinLength: lengthAt('lanes', 'min', '0.00vp', 'minLength'),
      laneMaxLength: lengthAt('lanes', 'max', '0.00vp', 'maxLength'),
      laneGutter: lengthAt('lanes', 'gutter'),
      cachedCount: usual,
      ...each('chainAnimation maintainVisibleContentPosition', raw),
      sticky: (node, name) => String(usual(node, name)).replace('BOTH', 'Header | StickyStyle.Footer'),
    },
    ListItem: {
      selected: raw,
      startDeleteAreaDistance: actionDistance('start'),
      endDeleteAreaDistance: actionDistance('end'),
    },
    GridItem: { selected: raw },
    Grid: { maxCount: or(2 ** 30 - 1, raw) },
    WaterFlow: { itemConstraintSize: field((_, node, name) => bounds(node, name), '0') },
    Checkbox: { isOn: from('select') },
    Slider: { constructor: group({ ...range, reverse: usual, style: usual, direction: from('axis') }) },
    Button: { labelStyle: quoted(asWritten) },
    Search: { textFont: searchFont() },
    Progress: {
      ...progress,
      style: progressStyle(),
      constructor: quoted(group({ ...progress, type: usual })),
    },
    Badge: { position: from('place'), value: or('') },
    Text: { baselineOffset: field((offset: number) => String(Math.trunc(offset))) },
    Select: { value: or('', from('label')) },
  };
}

let tables: [Fields, Fields, Record<string, Fields | undefined>] | undefined;

/** The fields of a kind of node that are not printed in the usual way. */
export function quirksOf(type: NodeType): Fields {
  const [universal, byName, byComponent] = (tables ??= [
    universalQuirks(),
    quirksByName(),
    componentQuirks(),
  ]);
  const declared = Object.entries(byName).filter(([name]) => type.declarationOf(name));
  return {
    ...universal,
    ...Object.fromEntries(declared),
    ...(type.declarationOf('fontSize') && { font: font() }),
    ...byComponent[type.name],
  };
}
