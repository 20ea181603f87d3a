// Markup for one of each element, with no more than it needs to show something.
import * as ararat from 'ararat';

const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="24" height="16"><path d="M0 0h24v16H0z" fill="#0a8"/></svg>')}`;
const TEXT = '<ark-text>Some words</ark-text>';
const two = (tag, more = '') => `<ark-${tag} ${more}>${TEXT}</ark-${tag}>`.repeat(2);
const SIZED = ['width="40" height="30"'];
const POINTS = [`points="[[0,0],[30,4],[12,24]]"`];
/** These take all the height that there is, and a page has no end. */
const HIGH = 'height="120"';

const SAMPLES = {
  badge: ['count="3"', TEXT],
  blank: ['height="8" width="30"'],
  button: ['', 'Save'],
  canvas: [`${HIGH} aria-label="Chart"`],
  circle: SIZED,
  'container-span': null,
  'data-panel': [`${HIGH} values="[30,20]" aria-label="Shares"`],
  ellipse: SIZED,
  gauge: [`${HIGH} value="40" aria-label="Wind"`],
  grid: [`${HIGH} columns-template="1fr 1fr"`, two('grid-item')],
  'grid-row': ['', two('grid-col', 'span="4"')],
  image: [`src="${PICTURE}" height="40" aria-label="Picture"`],
  'image-animator': [`${HIGH} images='[{"src":"${PICTURE}"}]'`],
  'image-span': null,
  line: ['end-point="[30,20]" stroke="#888"'],
  list: ['', two('list-item')],
  'list-item-group': ['', two('list-item')],
  'loading-progress': ['height="40"'],
  marquee: ['src="Some words"'],
  menu: null,
  'menu-item': null,
  'menu-item-group': null,
  'nav-destination': [HIGH, TEXT],
  navigation: [HIGH, TEXT],
  'node-container': SIZED,
  path: ['commands="M0 0L30 4L12 24Z"'],
  polygon: POINTS,
  polyline: POINTS,
  progress: ['value="40"'],
  'qr-code': ['value="code" height="60"'],
  rect: SIZED,
  'relative-container': [HIGH, TEXT],
  select: [`options='[{"value":"One"}]' selected="0"`],
  'side-bar-container': [HIGH, TEXT + TEXT],
  span: null,
  swiper: ['', TEXT + TEXT],
  tabs: [HIGH, two('tab-content', 'tab-bar="Tab"')],
  text: ['', 'Some words'],
  'text-clock': ['format="yyyy"'],
  'text-picker': [`range='["a","b"]'`],
  'water-flow': [HIGH, two('flow-item')],
  'x-component': [`${HIGH} type="texture"`],
};

/** By tag. The spans, which stand only in a text, and the menus, which have no node, are left out. */
export const elements = new Map(
  Object.values(ararat).flatMap((value) => {
    const { slug, spec } = Object.hasOwn(Object(value), 'nodeType') ? value.nodeType : {};
    if (!slug || SAMPLES[slug] === null) return [];
    const [attributes, children = ''] = SAMPLES[slug] ?? ['', spec.children && slug !== 'toggle' ? TEXT : ''];
    return [[`ark-${slug}`, (more = '') => `<ark-${slug} ${attributes} ${more}>${children}</ark-${slug}>`]];
  }),
);
