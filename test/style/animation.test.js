import {
  animateTo,
  Animator,
  matrix4,
  TransitionEdge,
  Button,
  Color,
  Column,
  Curve,
  curves,
  ForEach,
  If,
  PlayMode,
  Scroll,
  Scroller,
  settled,
  signal,
  Text,
  TransitionEffect,
  TransitionType,
  UIContext,
  Visibility,
} from 'ararat';
import { expect } from 'chai';
import { setAnimatable } from '../../src/values/motion.ts';
import { needing } from '../support/abilities.js';
import { afterTest, byId, cdp, rect, show, size, styleOf, takeProblems, until } from '../support/page.js';
import { holdClock } from './clock.js';

const linear = { duration: 100, curve: Curve.Linear };
const box = (id = 'box') => Text('').id(id).width(100).height(100);
const width = () => size('box')[0];

/** A box whose width is 100 until it is set. */
async function stage(decorate = (chain) => chain) {
  const value = signal(100);
  await show(() => decorate(box().width(value)));
  const to = (target, options) => animateTo({ ...linear, ...options }, () => (value.value = target));
  const advance = holdClock();
  const widths = (...steps) => steps.map((ms) => (advance(ms), width()));
  return { value, to, advance, widths };
}

describe('animateTo', () => {
  it('runs to the new value, and then calls onFinish once', async () => {
    const { to, widths } = await stage();
    const finished = [];
    to(200, { onFinish: () => finished.push('done') });
    expect([widths(0, 25, 50), [...finished]]).to.eql([[100, 125, 175], []]);
    expect([widths(25, 25), finished]).to.eql([[200, 200], ['done']]);
  });

  for (const [options, expected] of [
    [{ delay: 50 }, [100, 125, 175, 200]],
    [{ delay: -50 }, [175, 200, 200, 200]],
    [{ tempo: 0.5 }, [113, 138, 163, 188]],
    [{ tempo: 0 }, [200, 200, 200, 200]],
    [{ iterations: 0 }, [200, 200, 200, 200]],
    [{ iterations: 2 }, [125, 175, 125, 175]],
    [{ playMode: PlayMode.Reverse }, [175, 125, 200, 200]],
    [{ iterations: 2, playMode: PlayMode.Alternate }, [125, 175, 175, 125]],
    [{ iterations: 2, playMode: PlayMode.AlternateReverse }, [175, 125, 125, 175]],
    [{ curve: 'steps(2, start)' }, [150, 200, 200, 200]],
    [{ curve: curves.customCurve((t) => t * t) }, [106, 156, 200, 200]],
  ]) {
    it(`honours ${JSON.stringify(options)}`, async () => {
      const { to, widths } = await stage();
      to(200, options);
      widths(25, 50, 50, 50).forEach((actual, index) => expect(actual).to.be.closeTo(expected[index], 1));
    });
  }

  it('turns to a new target without a jump, and stops for a plain write', async () => {
    const { value, to, widths } = await stage();
    to(200);
    widths(50);
    to(20);
    expect(widths(0, 50)).to.eql([150, 110]);
    value.value = 70;
    expect(widths(0, 100)).to.eql([70, 70]);
  });

  it('starts from what was written just before it', async () => {
    const { value, to, widths } = await stage();
    value.value = 0;
    to(200);
    expect(widths(50)).to.eql([100]);
  });

  it('animates unset values and mixed units', async () => {
    const on = signal(false);
    await show(() =>
      Column(() => {
        box()
          .width(() => (on.value ? '50%' : 100))
          .use((s) => on.value && s.opacity(0).backgroundColor(Color.Red).borderRadius(20));
        box('moved').use((s) => on.value && s.scale({ x: 0.5 }).translate({ y: '50%' }));
        Button('b')
          .id('button')
          .backgroundColor(() => (on.value ? '#000000' : undefined));
        Column(() => box('inner'))
          .id('auto')
          .width(() => (on.value ? undefined : 200));
      }).width(360),
    );
    const advance = holdClock();
    animateTo(linear, () => (on.value = true));
    advance(50);
    const { opacity, backgroundColor, borderRadius } = styleOf('box');
    expect([width(), opacity, backgroundColor.replace('0.498', '0.5'), borderRadius]).to.eql([
      140,
      '0.5',
      'rgba(255, 0, 0, 0.5)',
      '10px',
    ]);
    expect([rect('moved').slice(1, 3), styleOf('button').backgroundColor, size('auto')[0]]).to.eql([
      [125, 75],
      'rgb(0, 63, 128)',
      150,
    ]);
  });

  it('glides what a ForEach moves, and fades what comes and goes', async () => {
    const items = signal(['a', 'b']);
    await show(() =>
      Column(() =>
        ForEach(
          items,
          (id) => box(id),
          (id) => id,
        ),
      ),
    );
    const advance = holdClock();
    animateTo(linear, () => (items.value = ['b', 'c']));
    advance(25);
    expect([rect('b')[1], styleOf('a').opacity, styleOf('c').opacity]).to.eql([75, '0.75', '0.25']);
    advance(75);
    expect([rect('b')[1], byId('a'), styleOf('c').opacity]).to.eql([0, null, '1']);
  });

  it('animates when it is called during an update', async () => {
    const [trigger, value] = [signal(false), signal(100)];
    await show(() =>
      Column(() => {
        box().width(value);
        If(trigger, () => animateTo(linear, () => (value.value = 200)));
      }),
    );
    const advance = holdClock();
    trigger.value = true;
    advance(50);
    expect(width()).to.equal(150);
  });

  it('turns a matrix by its angle', async () => {
    const matrix = signal(undefined);
    await show(() => box().height(20).transform(matrix));
    const advance = holdClock();
    animateTo(linear, () => (matrix.value = matrix4.identity().rotate({ z: 1, angle: 180 })));
    advance(50);
    expect(size('box')).to.eql([20, 100]);
  });

  it('plays keyframes in turn', async () => {
    const { value, widths } = await stage();
    const frames = [200, 0].map((target) => ({ ...linear, event: () => (value.value = target) }));
    new UIContext().keyframeAnimateTo({ iterations: 2 }, frames);
    expect(widths(50, 100, 100, 200)).to.eql([150, 100, 150, 0]);
  });

  it('lets a spring overshoot and take its own time', async () => {
    const { to, widths } = await stage();
    to(200, { curve: 'spring-motion(0.5,0.3,0)' });
    const [peak, rest] = widths(262, 5000);
    expect([peak, rest]).to.eql([237, 200]);
  });

  it('leaves settled() free during an endless animation', async () => {
    const angle = signal(0);
    await show(() => box().rotate(() => ({ angle: angle.value })));
    animateTo({ ...linear, duration: 5000, iterations: -1 }, () => (angle.value = 360));
    await settled();
    const { transform } = styleOf('box');
    await until(() => styleOf('box').transform !== transform);
  });

  needing('media emulation').it(
    'goes straight to the end with reduced motion, and finishes on time',
    async () => {
      const emulate = (value) =>
        cdp('Emulation.setEmulatedMedia', { features: [{ name: 'prefers-reduced-motion', value }] });
      await emulate('reduce');
      afterTest(() => emulate(''));
      const { to, widths } = await stage();
      let finished = false;
      to(200, { onFinish: () => (finished = true) });
      expect([widths(10), finished]).to.eql([[200], false]);
      expect([widths(90), finished]).to.eql([[200], true]);
    },
  );

  it('animates any property that is set through setAnimatable', async () => {
    const { advance } = await stage();
    const owner = { size: { width: 0 } };
    animateTo(linear, () =>
      setAnimatable(owner, 'size', owner.size, { width: 10 }, (value) => (owner.size = value)),
    );
    advance(50);
    expect(owner.size.width).to.be.closeTo(5, 0.001);
  });

  it('names a curve that it does not know, and survives one that throws', async () => {
    const { to, widths } = await stage();
    to(150, { curve: 'wobble' });
    to(200, { curve: curves.customCurve(() => JSON.parse('{')) });
    expect(widths(0)).to.eql([200]);
    expect(takeProblems().join()).to.match(/wobble.*animation of width/);
  });

  it('gives its curves to a Scroller', async () => {
    const scroller = new Scroller();
    await show(() => Scroll(scroller, () => box().height(2000)));
    const advance = holdClock();
    scroller.scrollTo({ xOffset: 0, yOffset: 400, animation: linear });
    advance(25);
    expect(scroller.currentOffset().yOffset).to.be.closeTo(100, 0.1);
  });
});

describe('.animation()', () => {
  it('covers what comes before it, each with the nearest', async () => {
    const value = signal(0);
    let finishes = 0;
    await show(() =>
      box()
        .width(value)
        .borderRadius(value)
        .animation({ ...linear, onFinish: () => finishes++ })
        .height(value)
        .animation({ ...linear, duration: 200 })
        .margin(value),
    );
    const advance = holdClock();
    value.value = 100;
    advance(50);
    expect(rect('box')).to.eql([100, 100, 50, 25]);
    advance(500);
    expect(finishes).to.equal(1);
  });

  it('uses the options that changed with the values, and finishes once', async () => {
    const value = signal(100);
    let finishes = 0;
    await show(() =>
      box()
        .width(value)
        .height(value)
        .animation(() => ({ ...linear, duration: value.value, onFinish: () => finishes++ })),
    );
    const advance = holdClock();
    value.value = 200;
    advance(100);
    expect(size('box')).to.eql([150, 150]);
    advance(100);
    expect(finishes).to.equal(1);
  });

  it('interpolates gradients, shadows, borders and text', async () => {
    const on = signal(false);
    await show(() =>
      box()
        .use((s) => {
          s.linearGradient({
            angle: on.value ? 90 : 0,
            colors: [
              [on.value ? '#0000c8' : '#c80000', 0],
              ['#000000', 1],
            ],
          });
          if (on.value)
            s.shadow({ radius: 20 * devicePixelRatio })
              .border({ width: 8 })
              .fontSize(32)
              .padding({ left: 10 });
        })
        .animation(linear),
    );
    const advance = holdClock();
    on.value = true;
    advance(50);
    const { backgroundImage, boxShadow, borderTopWidth, fontSize, paddingLeft } = styleOf('box');
    expect(backgroundImage).to.contain('45deg, rgb(100, 0, 100)');
    expect(boxShadow).to.contain('0px 0px 10px');
    expect([borderTopWidth, fontSize, paddingLeft]).to.eql(['4px', '24px', '5px']);
  });

  it('covers only earlier calls inside a style', async () => {
    const value = signal(100);
    await show(() => box().use((s) => s.width(value.value).animation(linear).height(value.value)));
    const advance = holdClock();
    value.value = 200;
    advance(50);
    expect(size('box')).to.eql([150, 200]);
  });
});

describe('transition', () => {
  it('plays an effect with its own animation, in and out', async () => {
    const [shown, ended] = [signal(false), []];
    const effect = TransitionEffect.OPACITY.animation(linear).combine(
      TransitionEffect.asymmetric(
        TransitionEffect.translate({ x: 40 }),
        TransitionEffect.scale({ x: 0, y: 0 }).animation({ ...linear, duration: 200 }),
      ),
    );
    await show(() =>
      Column(() => If(shown, () => box().transition(effect, (entering) => ended.push(entering)))).width(100),
    );
    const advance = holdClock();
    shown.value = true;
    advance(25);
    expect([rect('box')[0], styleOf('box').opacity]).to.eql([30, '0.25']);
    advance(75);
    shown.value = false;
    advance(50);
    expect([width(), styleOf('box').opacity, byId('box').inert]).to.eql([75, '0.5', true]);
    advance(150);
    expect([byId('box'), ended]).to.eql([null, [true, false]]);
  });

  it('plays options only under animateTo, and only for their type', async () => {
    const shown = signal(false);
    await show(() =>
      Column(() => If(shown, () => box().transition({ type: TransitionType.Delete, translate: { y: 100 } }))),
    );
    const advance = holdClock();
    animateTo(linear, () => (shown.value = true));
    advance(50);
    expect(rect('box')[1]).to.equal(0);
    animateTo(linear, () => (shown.value = false));
    advance(50);
    expect(rect('box')[1]).to.equal(50);
    advance(50);
    for (const value of [true, false]) {
      shown.value = value;
      advance(0);
    }
    expect(byId('box')).to.equal(null);
  });

  it('moves from and to just beyond an edge of the page', async () => {
    const shown = signal(false);
    await show(() =>
      Column(() => If(shown, () => box().transition(TransitionEffect.move(TransitionEdge.END)))).width(200),
    );
    const advance = holdClock();
    for (const [value, x] of [
      [true, 298],
      [false, 112],
    ]) {
      animateTo(linear, () => (shown.value = value));
      advance(20);
      expect(rect('box')[0]).to.equal(x);
      advance(80);
    }
  });

  it('keeps a parent that leaves until its child has', async () => {
    const shown = signal(true);
    await show(() =>
      Column(() =>
        If(shown, () =>
          Column(() => box().transition(TransitionEffect.OPACITY.animation(linear))).id('parent'),
        ),
      ),
    );
    const advance = holdClock();
    shown.value = false;
    advance(50);
    expect(styleOf('box').opacity).to.equal('0.5');
    advance(50);
    expect(byId('parent')).to.equal(null);
  });

  it('follows visibility, and turns round in mid-flight', async () => {
    const visibility = signal(Visibility.Visible);
    await show(() =>
      Column(() => box().visibility(visibility).transition(TransitionEffect.OPACITY.animation(linear))),
    );
    const advance = holdClock();
    visibility.value = Visibility.None;
    advance(50);
    expect([styleOf('box').opacity, styleOf('box').visibility]).to.eql(['0.5', 'visible']);
    visibility.value = Visibility.Visible;
    advance(50);
    expect(styleOf('box').opacity).to.equal('0.75');
    advance(50);
    expect([styleOf('box').opacity, byId('box').inert]).to.eql(['1', false]);
  });
});

describe('Animator', () => {
  it('plays, pauses, repeats, reverses and finishes', async () => {
    const { advance } = await stage();
    const animator = Animator.create({
      duration: 100,
      easing: 'linear',
      delay: 0,
      fill: 'forwards',
      direction: 'alternate',
      iterations: 2,
      begin: 0,
      end: 100,
    });
    const events = [];
    let value;
    animator.onFrame = (progress) => (value = Math.round(progress));
    animator.onrepeat = () => events.push('repeat');
    animator.onFinish = () => events.push('finish');
    const after = (ms) => (advance(ms), value);
    animator.play();
    expect(after(30)).to.equal(30);
    animator.pause();
    expect(after(30)).to.equal(30);
    animator.play();
    expect(after(90)).to.equal(80);
    animator.reverse();
    expect([after(10), after(500), events]).to.eql([90, 0, ['repeat', 'finish']]);
  });
});
