import { expect } from 'chai';
import * as ark from 'ararat';
import { svg } from '../support/boxes.js';
import { byId, click, pixels, press, show, size, until } from '../support/page.js';

const { Column, Row, Text, settled, signal } = ark;
const [RED, BLUE, BLACK, WHITE] = [
  [255, 0, 0],
  [0, 0, 255],
  [0, 0, 0],
  [255, 255, 255],
];

describe('Shape', () => {
  it('hands its paint down, and scales its view port to fit', async () => {
    await show(() =>
      Column(() => {
        ark
          .Shape(() => {
            ark.Rect({ width: 10, height: 10 });
            ark.Rect({ width: 10, height: 10 }).offset({ x: 10 }).fill('#0000ff');
          })
          .viewPort({ width: 20, height: 10 })
          .width(200)
          .fill('#ff0000')
          .id('scaled');
        ark
          .Shape(() => void ark.Line().endPoint([30, 20]).offset({ x: 5 }).id('line'))
          .strokeLineCap(ark.LineCapStyle.Round)
          .id('hugs');
      }),
    );
    expect([size('scaled'), size('hugs')]).to.eql([
      [200, 100],
      [35, 20],
    ]);
    expect(await pixels([90, 90], [110, 90])).to.eql([RED, BLUE]);
    expect(getComputedStyle(byId('line').querySelector('path')).strokeLinecap).to.equal('round');
  });
});

describe('Counter', () => {
  it('steps by pointer and key, unless a side or a parent is disabled', async () => {
    const [count, enabled] = [signal(0), signal(true)];
    await show(() =>
      Row(() => {
        ark
          .Counter(() => void Text(() => count.value))
          .enableDec(() => count.value > 0)
          .onInc(() => count.value++)
          .onDec(() => count.value--)
          .id('it');
      }).enabled(enabled),
    );
    const [minus, plus] = byId('it').querySelectorAll('button');
    expect([size('it'), minus.disabled]).to.eql([[100, 32], true]);
    await click(plus);
    await press('Enter');
    await click(minus);
    expect(byId('it').textContent).to.equal('1');
    enabled.value = false;
    await settled();
    expect([minus.disabled, plus.disabled]).to.eql([true, true]);
  });
});

describe('Marquee', () => {
  it('passes `loop` times, and only when the text does not fit', async () => {
    const heard = [];
    const marquee = (src) =>
      ark
        .Marquee({ start: true, src, loop: 2, step: 90 })
        .width(40)
        .onStart(() => heard.push('start'))
        .onBounce(() => heard.push('bounce'))
        .onFinish(() => heard.push('finish'));
    await show(() => Column(() => void [marquee('a'), marquee('a line that is too long')]));
    await until(() => heard.includes('finish'));
    await settled();
    expect(heard).to.eql(['start', 'bounce', 'bounce', 'finish']);
    expect(document.getAnimations()).to.eql([]);
  });
});

describe('TextClock', () => {
  it('formats the time of a zone, and holds it while it is stopped', async () => {
    const { now } = Date;
    let time = Date.UTC(2023, 1, 4, 9, 0, 4, 536);
    Date.now = () => time;
    try {
      const controller = new ark.TextClockController();
      const formats = {
        'yyyy/MM/dd E': '2023/02/04 Sat',
        'EEEE, MMM d': 'Saturday, February 4',
        'aa hh:mm:ss': '5:00:04 PM',
        'aa HH:mm': '17:00',
        'mm:ss.SSS': '00:04.536',
      };
      let seconds;
      await show(() =>
        Column(() => {
          for (const format in formats) ark.TextClock({ timeZoneOffset: -8 }).format(format);
          ark
            .TextClock({ timeZoneOffset: 0, controller })
            .format('ss.SS')
            .onDateChange((value) => (seconds = value))
            .id('held');
        }),
      );
      const texts = () => [...document.querySelectorAll('[role=timer]')].map((each) => each.textContent);
      expect(texts()).to.eql([...Object.values(formats), '04.53']);
      controller.stop();
      time += 2000;
      await until(() => texts()[4] === '00:06.536');
      expect(byId('held').textContent).to.equal('04.53');
      controller.start();
      await settled();
      expect([byId('held').textContent, seconds]).to.eql(['06.53', Math.floor(time / 1000)]);
    } finally {
      Date.now = now;
    }
  });
});

describe('TextTimer', () => {
  it('counts down to zero, and is reset', async () => {
    const controller = new ark.TextTimerController();
    let elapsed;
    await show(() =>
      ark
        .TextTimer({ isCountDown: true, count: 120, controller })
        .onTimer((_, time) => (elapsed = time))
        .id('it'),
    );
    expect(byId('it').textContent).to.equal('00:00:00.12');
    controller.start();
    await until(() => elapsed === 12);
    await settled();
    expect(byId('it').textContent).to.equal('00:00:00.00');
    controller.reset();
    await settled();
    expect(byId('it').textContent).to.equal('00:00:00.12');
  });

  it('gives its state to a content modifier', async () => {
    const controller = new ark.TextTimerController();
    const applyContent = () =>
      ark.wrapBuilder((timer) => void Text(() => `${timer.elapsedTime} ${timer.started}`));
    await show(() =>
      ark.TextTimer({ isCountDown: true, count: 50, controller }).contentModifier({ applyContent }).id('it'),
    );
    controller.start();
    await until(() => byId('it').textContent === '5 false');
  });
});

describe('DataPanel and Gauge', () => {
  it('draw each share in its colour', async () => {
    const values = signal([25, 25]);
    const blue = new ark.LinearGradient([
      { color: '#0000ff', offset: 0 },
      { color: '#0000ff', offset: 1 },
    ]);
    const panel = (type) =>
      ark
        .DataPanel({ values, type })
        .valueColors(['#ff0000', blue])
        .trackBackgroundColor('#000000')
        .closeEffect(true)
        .width(100);
    await show(() =>
      Column(() => {
        panel(ark.DataPanelType.Circle).id('panel');
        panel(ark.DataPanelType.Line).height(20);
        panel(ark.DataPanelType.Line).height(20).direction(ark.Direction.Rtl);
        ark
          .Gauge({ value: 500, min: 10, max: 20 })
          .colors([
            ['#ff0000', 1],
            [blue, 3],
          ])
          .strokeWidth(24)
          .trackShadow(null)
          .indicator(null)
          .width(100)
          .id('gauge');
      }),
    );
    expect(await pixels([77, 23], [77, 77], [23, 77], [50, 50])).to.eql([RED, BLUE, BLACK, WHITE]);
    expect(await pixels([15, 110], [35, 110], [85, 110], [85, 130])).to.eql([RED, BLUE, BLACK, RED]);
    expect(await pixels([77, 163], [77, 217], [23, 163])).to.eql([RED, BLUE, BLUE]);
    expect([byId('gauge').role, byId('gauge').ariaValueNow]).to.eql(['meter', '10']);
    values.value = [90, 50];
    await settled();
    expect([await pixels([23, 77]), byId('panel').ariaValueNow]).to.eql([[RED], '100']);
  });
});

describe('QRCode', () => {
  it('draws its finder pattern, and grows with its text up to the limit', async () => {
    const text = signal('hello');
    await show(() => ark.QRCode(text).width(210).color('#ff0000').id('it'));
    expect(await pixels([5, 5], [15, 15], [35, 35], [205, 5], [5, 205])).to.eql([RED, WHITE, RED, RED, RED]);
    text.value = '😀'.repeat(5000);
    await settled();
    expect(byId('it').querySelector('svg').viewBox.baseVal.width).to.be.within(100, 177);
  });
});

describe('ImageAnimator', () => {
  it('plays its rounds, keeps the last frame, and goes back to the first', async () => {
    const state = signal(ark.AnimationStatus.Running);
    const heard = [];
    await show(() => {
      const animator = ark
        .ImageAnimator()
        .images([{ src: svg(4, 4, 'red') }, { src: svg(4, 4, 'blue') }])
        .duration(60)
        .state(state)
        .width(40)
        .height(40);
      for (const name of ['onStart', 'onPause', 'onFinish', 'onCancel'])
        animator[name](() => heard.push(name));
    });
    await until(() => heard.includes('onFinish'));
    expect(await pixels([20, 20])).to.eql([BLUE]);
    state.value = ark.AnimationStatus.Initial;
    await settled();
    expect([await pixels([20, 20]), heard]).to.eql([[RED], ['onStart', 'onFinish', 'onCancel']]);
  });
});
