import {
  Color,
  LengthMetrics,
  mount,
  MutableStyledString,
  settled,
  StyledString,
  StyledStringKey,
  Text,
  TextController,
  TextStyle,
} from '../../src/index.ts';
import { renderFrame } from '../../src/node/frame.ts';

/** Milliseconds for some number of spans, and for ten times as many. */
export interface Timing {
  name: string;
  small: number[];
  large: number[];
}

const COLORS = [Color.Red, Color.Blue, Color.Green];

function append(spans: number, spansInParagraph = Infinity): StyledString {
  const string = new MutableStyledString('');
  for (let index = 1; index <= spans; index++) {
    const styledValue = new TextStyle({
      fontColor: COLORS[index % 3],
      fontSize: LengthMetrics.vp(14 + (index % 4)),
    });
    const text = `word ${index % 100}${index % spansInParagraph ? ' ' : '\n'}`;
    string.appendStyledString(new StyledString(text, [{ styledKey: StyledStringKey.FONT, styledValue }]));
  }
  return string;
}

async function timeAppending(spans: number): Promise<number> {
  const start = performance.now();
  append(spans);
  return performance.now() - start;
}

/** From setStyledString to the end of the browser's layout. */
async function timeShowing(string: StyledString): Promise<number> {
  const controller = new TextController();
  const app = mount(document.body, () => void Text(undefined, { controller }));
  await settled();
  const start = performance.now();
  controller.setStyledString(string);
  renderFrame();
  const text = document.querySelector('.ark-text') as HTMLElement;
  text.firstElementChild?.getBoundingClientRect();
  const time = performance.now() - start;
  if (text.textContent !== string.getString()) throw new Error('The string was not shown.');
  app.unmount();
  return time;
}

async function compare(
  name: string,
  rounds: number,
  spans: number,
  time: (spans: number) => Promise<number>,
): Promise<Timing> {
  const [small, large]: number[][] = [[], []];
  await time(spans);
  for (let round = 0; round < rounds; round++) {
    small.push(await time(spans));
    large.push(await time(spans * 10));
  }
  return { name, small, large };
}

async function runBenchmark(rounds: number): Promise<Timing[]> {
  return [
    await compare('appending', rounds, 5000, timeAppending),
    await compare('showing paragraphs', rounds, 1000, (spans) => timeShowing(append(spans, 20))),
    await compare('showing one paragraph', rounds, 1000, (spans) => timeShowing(append(spans))),
  ];
}

Object.assign(globalThis, { runBenchmark });
