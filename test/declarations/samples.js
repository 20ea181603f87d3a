// A small instance of every built-in component, and a page that shows many side by side.
import { setViewport } from '@web/test-runner-commands';
import * as ark from 'ararat';
import { afterTest, cdp, frame, show } from '../support/page.js';

const { Column, Row, Span, Stack, Text } = ark;

export const components = Object.keys(ark).filter((name) => Object.hasOwn(Object(ark[name]), 'nodeType'));

export const PICTURE = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="24" height="16"><path d="M0 0h24v16H0z" fill="#0a8"/><path d="M0 0h9v9H0z" fill="#c40"/></svg>',
)}`;

const block = () => Row().width(16).height(12).backgroundColor('#ff7700');
const items = (Item) => () => [0, 1].forEach(() => Item(() => void block()));
const outline = { width: 40, height: 30 };
const corners = [
  [0, 0],
  [30, 4],
  [12, 24],
];

/** Those that need more than a child to show anything. */
const SAMPLES = {
  AlphabetIndexer: () => ark.AlphabetIndexer({ arrayValue: ['A', 'B'], selected: 0 }),
  Badge: () => ark.Badge({ count: 3 }, () => void block()),
  Button: () => ark.Button('Go'),
  Canvas() {
    const context = new ark.CanvasRenderingContext2D();
    return ark.Canvas(context).onReady(() => context.fillRect(0, 0, 12, 12));
  },
  Circle: () => ark.Circle(outline),
  ContainerSpan: () => ark.ContainerSpan(() => void Span('span')),
  DataPanel: () => ark.DataPanel({ values: [30, 20] }),
  DatePicker: () => ark.DatePicker({ selected: new Date(2024, 4, 6) }),
  Ellipse: () => ark.Ellipse(outline),
  Gauge: () => ark.Gauge({ value: 40 }),
  Grid: () => ark.Grid(items(ark.GridItem)).columnsTemplate('1fr 1fr'),
  GridRow: () => ark.GridRow(items(ark.GridCol)),
  Hyperlink: () => ark.Hyperlink('#', 'Link'),
  Image: () => ark.Image(PICTURE),
  ImageAnimator: () => ark.ImageAnimator().images([{ src: PICTURE }]),
  ImageSpan: () => ark.ImageSpan(PICTURE),
  Line: () => ark.Line().endPoint([30, 20]).stroke('#000'),
  List: () => ark.List(items(ark.ListItem)),
  ListItemGroup: () => ark.ListItemGroup(items(ark.ListItem)),
  Marquee: () => ark.Marquee({ src: 'Text' }),
  MenuItem: () => ark.MenuItem({ content: 'Item' }),
  Path: () => ark.Path().commands('M0 0L30 4L12 24Z'),
  Polygon: () => ark.Polygon().points(corners),
  Polyline: () => ark.Polyline().points(corners),
  Progress: () => ark.Progress({ value: 40 }),
  QRCode: () => ark.QRCode('code'),
  Rating: () => ark.Rating({ rating: 2 }),
  Rect: () => ark.Rect(outline),
  Search: () => ark.Search({ placeholder: 'Find' }),
  Select: () => ark.Select([{ value: 'One' }]).value('One'),
  SideBarContainer: () => ark.SideBarContainer(() => void [block(), block()]),
  Slider: () => ark.Slider({ value: 40 }),
  Span: () => Span('span'),
  Swiper: () => ark.Swiper(() => void [block(), block()]),
  TabContent: () => ark.TabContent(() => void block()).tabBar('A'),
  Tabs: () => ark.Tabs(() => void ark.TabContent(() => void block()).tabBar('A')).barHeight(12),
  Text: () => Text('Text'),
  TextArea: () => ark.TextArea({ text: 'ab' }),
  TextClock: () => ark.TextClock().format('yyyy'),
  TextInput: () => ark.TextInput({ text: 'ab' }),
  TextPicker: () => ark.TextPicker({ range: ['a', 'b'] }),
  TimePicker: () => ark.TimePicker({ selected: new Date(2024, 4, 6, 7, 8) }),
  Toggle: () => ark.Toggle({ type: ark.ToggleType.Switch }),
  Video: () => ark.Video({ previewUri: PICTURE }).controls(false),
  WaterFlow: () => ark.WaterFlow(items(ark.FlowItem)),
  XComponent: () => ark.XComponent({ type: ark.XComponentType.NODE }, () => void block()),
};

const inText = (child) => Text(undefined, () => void [Span('a '), child()]);

/** The parent that a component is made for. */
const HOMES = {
  Blank: (child) => Row(() => void [block(), child(), block()]).width(70),
  ContainerSpan: inText,
  FlowItem: (child) => ark.WaterFlow(child),
  GridCol: (child) => ark.GridRow({ columns: 2 }, child),
  GridItem: (child) => ark.Grid(child).columnsTemplate('1fr 1fr'),
  ImageSpan: inText,
  ListItem: (child) => ark.List(child),
  ListItemGroup: (child) => ark.List(child),
  Span: inText,
  TabContent: (child) => ark.Tabs(child),
};

export const isInline = (name) => ark[name].nodeType.spec.inline === true;

/** Builds one in its usual parent, or in `parent`, and gives its chain to `use`. */
export function sample(name, use, parent) {
  const make =
    SAMPLES[name] ?? (() => (ark[name].nodeType.spec.children ? ark[name](() => void block()) : ark[name]()));
  const child = () => void use(make());
  const home = parent && !isInline(name) ? parent : (HOMES[name] ?? ((inner) => Column(inner)));
  home(child);
}

const [WIDTH, HEIGHT, COLUMNS] = [120, 110, 10];

/** Shows each of `builds` in a cell of its own. */
export async function showCells(builds) {
  const [width, height] = [WIDTH * COLUMNS, HEIGHT * Math.ceil(builds.length / COLUMNS)];
  const before = { width: innerWidth, height: innerHeight };
  await setViewport({ width, height });
  await cdp('Emulation.setEmulatedMedia', {
    features: [{ name: 'prefers-reduced-motion', value: 'reduce' }],
  });
  afterTest(() => setViewport(before));
  const cell = (build, index) =>
    Stack({ alignContent: ark.Alignment.TopStart }, build)
      .position({ x: (index % COLUMNS) * WIDTH, y: Math.floor(index / COLUMNS) * HEIGHT })
      .size({ width: WIDTH, height: HEIGHT })
      .padding(10)
      .linearGradient({
        angle: 90,
        repeating: true,
        colors: [
          ['#fff', 0],
          ['#fff', 0.05],
          ['#cde', 0.05],
          ['#cde', 0.1],
        ],
      })
      .clip(true);
  return show(() => void Stack(() => builds.forEach(cell)).size({ width, height }), { width, height });
}

/** The pixels of each of the first `count` cells. */
export async function picturesOfCells(count) {
  await frame();
  const { data } = await cdp('Page.captureScreenshot', { optimizeForSpeed: true });
  const bitmap = await createImageBitmap(await (await fetch(`data:image/png;base64,${data}`)).blob());
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d', {
    willReadFrequently: true,
  });
  context.drawImage(bitmap, 0, 0);
  return Array.from(
    { length: count },
    (_, index) =>
      context.getImageData((index % COLUMNS) * WIDTH, Math.floor(index / COLUMNS) * HEIGHT, WIDTH, HEIGHT)
        .data,
  );
}

/** More than the odd edge pixel, which differs once an element has a layer of its own. */
export function differ(before, after) {
  let changed = 0;
  for (let at = 0; at < before.length; at++) if (Math.abs(before[at] - after[at]) > 6) changed++;
  return changed > 12;
}
