import { setViewport } from '@web/test-runner-commands';
import { expect } from 'chai';
import {
  $r,
  BorderStyle,
  Color,
  Column,
  ForEach,
  GradientDirection,
  ImageSize,
  mount,
  settled,
  signal,
  Stack,
  Text,
} from 'ararat';
import { setResourceProvider } from '../../src/values/resource.ts';
import { Box, svg } from '../support/boxes.js';
import {
  afterTest,
  byId,
  frame,
  pixels,
  rect,
  show,
  size,
  styleOf,
  takeProblems,
  until,
} from '../support/page.js';

const [RED, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 0, 255],
  [255, 255, 255],
];

describe('colours', () => {
  const cases = [
    ['#80FF0000', 'rgba(255, 0, 0, 0.5)'],
    ['#8F00', 'rgba(255, 0, 0, 0.533)'],
    ['#0f0', 'rgb(0, 255, 0)'],
    ['rgba( 1, 2, 3, 0.5 )', 'rgba(1, 2, 3, 0.5)'],
    [0x00ff0000, 'rgb(255, 0, 0)'],
    [0, 'rgb(0, 0, 0)'],
    [0x80ff0000, 'rgba(255, 0, 0, 0.5)'],
    ['green', 'rgb(0, 128, 0)'],
    ['gray', 'rgb(128, 128, 128)'],
    [Color.Green, 'rgb(0, 128, 0)'],
    [Color.Gray, 'rgb(128, 128, 128)'],
    ['', 'rgba(0, 0, 0, 0)'],
    ['salmon', 'rgb(250, 128, 114)'],
    ['constructor', 'rgba(0, 0, 0, 0)'],
  ];
  for (const [colour, expected] of cases) {
    it(`paints ${JSON.stringify(colour)} as ${expected}`, async () => {
      await show(() => Box('a', 10, 10).backgroundColor(colour));
      expect(styleOf('a').backgroundColor).to.equal(expected);
      expect(takeProblems()).to.have.length(colour === 'constructor' ? 1 : 0);
    });
  }
});

describe('painting', () => {
  it('draws borders by side', async () => {
    await show(() =>
      Box('a', 50, 50)
        .borderRadius(1)
        .border({
          width: { left: 10, right: 10 },
          color: { left: '#f00', right: '#00f' },
          style: BorderStyle.Solid,
        }),
    );
    expect(await pixels([5, 25], [45, 25], [25, 1])).to.eql([RED, BLUE, WHITE]);
    expect(styleOf('a').borderRadius).to.equal('1px');
  });

  it('draws gradients', async () => {
    const colors = [
      ['#f00', 0.5],
      ['#00f', 0.5],
    ];
    await show(() =>
      Column(() => {
        Box('a', 100, 100).linearGradient({ direction: GradientDirection.Right, colors });
        Box('b', 100, 100).radialGradient({ center: ['50%', '50%'], radius: 40, colors });
        Box('c', 100, 100).sweepGradient({ center: [50, 50], start: 0, end: 360, colors });
      }),
    );
    expect(await pixels([10, 50], [90, 50], [50, 150], [50, 190], [50, 290], [50, 210])).to.eql([
      RED,
      BLUE,
      RED,
      BLUE,
      RED,
      BLUE,
    ]);
  });

  it('draws a background image, whose address cannot leave its value', async () => {
    await show(() =>
      Column(() => {
        Box('a', 100, 100).backgroundImage(svg(5, 5)).backgroundImageSize(ImageSize.Cover);
        Box('b', 100, 100).backgroundImage('data:,"),linear-gradient(red,red),url("');
      }),
    );
    await frame();
    expect(await pixels([90, 90], [50, 150])).to.eql([RED, WHITE]);
  });

  it('draws a shadow and opacity', async () => {
    await show(() => Box('a', 20, 20).shadow({ radius: 0, color: '#000', offsetX: 40 }).opacity(0.5));
    expect((await pixels([50, 10]))[0][0]).to.be.within(126, 129);
  });

  it('clips children only on request', async () => {
    const clip = signal(false);
    await show(() =>
      Stack(() => Box('a', 100, 100).backgroundColor('#f00'))
        .size({ width: 40, height: 40 })
        .clip(clip),
    );
    expect(await pixels([60, 20])).to.eql([RED]);
    clip.value = true;
    await settled();
    expect(await pixels([60, 20])).to.eql([WHITE]);
  });

  it('transforms without moving siblings', async () => {
    await show(() =>
      Column(() => [
        Box('a', 40, 20).translate({ x: '100%', y: 50 }).rotate({ angle: 90 }).scale({ x: 2 }),
        Box('b', 40, 20),
      ]),
    );
    expect([rect('a'), rect('b')]).to.eql([
      [50, 20, 20, 80],
      [0, 20, 40, 20],
    ]);
  });

  it('orders siblings by zIndex, and no further', async () => {
    await show(() =>
      Stack(() => {
        Stack(() => [
          Box('a', 90, 90).backgroundColor('#f00').zIndex(9),
          Box('b', 90, 90).backgroundColor('#0f0'),
        ]);
        Box('c', 30, 30).backgroundColor('#00f');
      }),
    );
    expect(await pixels([5, 5], [45, 45])).to.eql([RED, BLUE]);
  });
});

describe('the order of attributes', () => {
  it('lets the last one win, even when an earlier one changes', async () => {
    const first = signal(10);
    await show(() =>
      Box('a', first, first)
        .size({ width: 50, height: 5 })
        .height(() => first.value * 2),
    );
    first.value = 30;
    await settled();
    expect(size('a')).to.eql([50, 60]);
  });

  it('falls back when a style stops setting a value', async () => {
    const wide = signal(true);
    await show(() =>
      Box('a', 10, 10)
        .use((box) => wide.value && box.width(80).height(80))
        .height(20),
    );
    expect(size('a')).to.eql([80, 20]);
    wide.value = false;
    await settled();
    expect(size('a')).to.eql([10, 20]);
  });
});

describe('faults', () => {
  it('reports a throwing binding with its path, updates the rest, and recovers', async () => {
    const user = signal({ name: 'Ann' });
    await show(() =>
      Column(() => [Text(() => user.value.name).id('a'), Text(() => String(user.value?.name)).id('b')]),
    );
    user.value = null;
    await settled();
    expect(takeProblems().join('\n')).to.match(/^Error in its arguments \(at Column > Text\): .*name.*$/);
    expect([byId('a').textContent, byId('b').textContent]).to.eql(['Ann', 'undefined']);
    user.value = { name: 'Bo' };
    await settled();
    expect(byId('a').textContent).to.equal('Bo');
  });

  it('names an unknown attribute or option once, and goes on', async () => {
    await show(() => Column({ gap: 1 }, () => ['a', 'b'].map((id) => Text(id).sparkle(1).id(id))));
    expect(takeProblems().map((text) => text.split(' is not')[0])).to.eql([
      "The 'gap' option of Column",
      'The attribute Text.sparkle',
    ]);
    expect(byId('b').textContent).to.equal('b');
  });

  it('refuses a component outside a build, and a missing container', () => {
    expect(() => Text('a')).to.throw('Text() was called outside a build.');
    expect(() => mount(null, () => {})).to.throw('The container is null, not an element.');
  });
});

describe('the page', () => {
  it('follows a resource that changes', async () => {
    const gap = signal('10vp');
    setResourceProvider(({ params }) => (params[0] === 'app.float.gap' ? gap.value : undefined));
    afterTest(() => setResourceProvider(undefined));
    await show(() => Box('a', $r('app.float.gap'), $r('app.float.none')));
    gap.value = '25vp';
    await settled();
    expect(size('a')[0]).to.equal(25);
    expect(takeProblems()[0]).to.include("'app.float.none' was not found");
  });

  it('fills the window in the body, and follows its size', async () => {
    const app = mount(document.body, () => Box('a', '100%', '50%'));
    afterTest(() => app.unmount());
    afterTest(() => setViewport({ width: 800, height: 600 }));
    expect(rect('a')).to.eql([0, 0, innerWidth, innerHeight / 2]);
    await setViewport({ width: 500, height: 400 });
    await until(() => size('a')[0] === 500);
    expect(size('a')[1]).to.equal(200);
  });

  it('gives its height to a container that has none', async () => {
    const container = document.body.appendChild(document.createElement('div'));
    const height = signal(70);
    const app = mount(container, () => Box('a', '100%', height));
    afterTest(() => [app.unmount(), container.remove()]);
    expect(container.offsetHeight).to.equal(70);
    height.value = 30;
    await until(() => container.offsetHeight === 30);
  });

  it('asks for no frames while idle', async () => {
    await show(() => Text('still'));
    await frame();
    const original = requestAnimationFrame;
    let requests = 0;
    window.requestAnimationFrame = (callback) => original(callback, requests++);
    await new Promise((resolve) => original(() => original(resolve)));
    window.requestAnimationFrame = original;
    expect(requests).to.equal(0);
  });

  it('moves only the two elements of a swap', async () => {
    const items = signal([...'abcdefgh']);
    await show(() => Column(() => ForEach(items, (item) => Text(item), String)).id('column'));
    const moved = [];
    const observer = new MutationObserver((records) =>
      moved.push(...records.flatMap((record) => [...record.addedNodes])),
    );
    observer.observe(byId('column'), { childList: true });
    items.value = [...'agcdefbh'];
    await settled();
    expect([byId('column').textContent, moved.map((node) => node.textContent).sort()]).to.eql([
      'agcdefbh',
      ['b', 'g'],
    ]);
  });
});
