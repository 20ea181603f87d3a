import image from '@ohos.multimedia.image';
import { expect } from 'chai';
import { borderRadiuses, BorderStyle, borderStyles, drawing, edgeColors, edgeWidths } from 'ararat';
import { RenderNode, settled, ShapeClip, ShapeMask } from 'ararat';
import { BLUE, box, canvas, compare, div, exactly, GREEN, RED, showNodes, showReference } from './support.js';
import { pixels } from '../support/page.js';
import { needing } from '../support/abilities.js';

const EXACT = { slack: 2, allowed: 0 };
/** Rasterisers smooth a slanted edge in different ways. */
const SMOOTH = { slack: 48, allowed: 2 };
const CURVED = { slack: 24, allowed: 0 };
const BLURRED = { slack: 12, allowed: 0 };

function looksLike(name, make, reference, { slack, allowed } = EXACT) {
  it(name, async () => {
    await showNodes(...[make()].flat());
    showReference(reference());
    const { different, painted } = await compare(slack);
    expect(painted).to.be.above(300);
    expect(different).to.be.at.most(allowed);
  });
}

const red = (more, ...children) => box(50, 60, 100, 80, RED, more, ...children);
const redDiv = (style = '', ...children) => div(50, 60, 100, 80, `background:red;${style}`, ...children);
const overhang = () => box(70, 50, 60, 60, BLUE);
const overhangDiv = (style = '') => div(70, 50, 60, 60, `background:blue;${style}`);

function alike(name, properties, style, tolerance) {
  looksLike(
    name,
    () => red(properties),
    () => redDiv(style),
    tolerance,
  );
}

needing('WebGL').describe('RenderNode properties, against CSS and exact shapes', () => {
  alike('frame', {}, '');
  alike('position', { position: { x: 5, y: 15 } }, 'left:5px;top:15px');
  alike('size', { size: { width: 30, height: 120 } }, 'width:30px;height:120px');
  alike('backgroundColor', { backgroundColor: 0x80204080 }, 'background:#20408080');
  alike('opacity', { opacity: 0.4 }, 'opacity:.4');
  alike('scale', { scale: { x: 0.5, y: 1.5 } }, 'scale:.5 1.5');
  alike('pivot', { pivot: { x: 0, y: 1 }, scale: { x: 0.5, y: 0.5 } }, 'scale:.5;transform-origin:0 100%');
  alike('translation', { translation: { x: 20, y: -30 } }, 'translate:20px -30px');
  alike('rotation about z', { rotation: { z: 30 } }, 'rotate:30deg', SMOOTH);
  alike('rotation about x', { rotation: { x: 50 } }, 'transform:perspective(576px) rotateX(50deg)', SMOOTH);
  alike('rotation about y', { rotation: { y: 50 } }, 'transform:perspective(576px) rotateY(50deg)', SMOOTH);
  const matrix = [1, 0.2, 0, 0.002, 0.3, 0.8, 0, 0, 0, 0, 1, 0, 10, -5, 0, 1];
  alike('transform', { transform: matrix }, `transform:matrix3d(${matrix})`, SMOOTH);
  alike(
    'transforms together',
    { translation: { x: 10, y: 5 }, rotation: { x: 20, y: 30, z: 40 }, scale: { x: 1.2, y: 0.6 } },
    'transform:translate(10px,5px) perspective(576px) rotateX(20deg) rotateY(30deg) rotateZ(40deg) scale(1.2,.6)',
    SMOOTH,
  );

  alike(
    'shadowColor and shadowOffset',
    { shadowColor: GREEN, shadowOffset: { x: 10, y: 20 } },
    'box-shadow:10px 20px lime',
  );
  alike('shadowRadius', { shadowColor: BLUE, shadowRadius: 20 }, 'box-shadow:0 0 20px blue', BLURRED);
  alike('shadowAlpha', { shadowAlpha: 0.5, shadowOffset: { x: -9, y: 9 } }, 'box-shadow:-9px 9px #00000080');
  alike('shadowElevation', { shadowColor: BLUE, shadowElevation: 16 }, 'box-shadow:0 8px 16px blue', BLURRED);

  alike('foregroundBlur', { foregroundBlur: { radius: 13 } }, 'filter:blur(8px)', BLURRED);
  looksLike(
    'contentBlur',
    () => red({ contentBlur: { radius: 13 } }, overhang()),
    () =>
      div(
        50,
        60,
        100,
        80,
        'overflow:hidden',
        div(0, 0, 100, 80, 'background:red;overflow:hidden;filter:blur(8px)', overhangDiv()),
      ),
    BLURRED,
  );
  looksLike(
    'backgroundBlur, over a sibling',
    () => [
      box(80, 80, 40, 40, 0x800000ff),
      box(30, 30, 70, 140, 0x20ff0000, { backgroundBlur: { radius: 6.06 } }),
    ],
    () =>
      div(
        0,
        0,
        200,
        200,
        '',
        div(80, 80, 40, 40, 'background:#0000ff80'),
        div(30, 30, 70, 140, 'background:#ff000020'),
        div(
          0,
          0,
          100,
          200,
          'overflow:hidden',
          div(30, 30, 70, 140, 'background:#fff'),
          div(80, 80, 40, 40, 'background:#0000ff80;filter:blur(4px)'),
          div(30, 30, 70, 140, 'background:#ff000020'),
        ),
      ),
    BLURRED,
  );

  needing('backdrop filters in a screenshot').it('backgroundBlur, over the page', async () => {
    const { container } = await showNodes(box(20, 20, 160, 60, 0, { backgroundBlur: { radius: 13 } }));
    container.style.background = 'linear-gradient(90deg,#000 50%,#fff 50%)';
    const [[inside], [outside]] = await pixels([97, 50], [97, 100]);
    expect([inside > 60 && inside < 128, outside]).to.eql([true, 0]);
  });

  const widths = { left: 4, top: 8, right: 12, bottom: 16 };
  alike('borderWidth', { borderWidth: widths }, 'border:solid;border-width:8px 12px 16px 4px');
  alike(
    'borderColor',
    { borderWidth: widths, borderColor: { left: GREEN, top: BLUE, right: 0xff00ffff, bottom: 0x80000000 } },
    'border:solid;border-width:8px 12px 16px 4px;border-color:blue cyan #00000080 lime',
    SMOOTH,
  );
  const radii = { topLeft: 30, topRight: 0, bottomRight: 40, bottomLeft: 10 };
  const fillRound = (context, fillStyle, ...shape) => {
    Object.assign(context, { fillStyle }).beginPath();
    context.roundRect(...shape);
    context.fill();
  };
  looksLike(
    'borderRadius',
    () => red({ borderRadius: radii }),
    () => exactly((context) => fillRound(context, 'red', 50, 60, 100, 80, [30, 0, 40, 10])),
    CURVED,
  );
  looksLike(
    'a round border',
    () =>
      red({
        backgroundColor: 0,
        borderRadius: borderRadiuses(30),
        borderWidth: edgeWidths(8),
        borderColor: edgeColors(BLUE),
      }),
    () =>
      exactly((context) => {
        fillRound(context, 'blue', 50, 60, 100, 80, 30);
        fillRound(context, 'white', 58, 68, 84, 64, 22);
      }),
    CURVED,
  );

  looksLike(
    'clipToFrame',
    () => red({}, overhang()),
    () => redDiv('overflow:hidden', overhangDiv()),
  );
  looksLike(
    'clipToFrame off',
    () => red({ clipToFrame: false }, overhang()),
    () => redDiv('', overhangDiv()),
  );
  looksLike(
    'clipToFrame on a turned node',
    () => red({ rotation: { z: 25 } }, overhang()),
    () => redDiv('overflow:hidden;rotate:25deg', overhangDiv()),
    SMOOTH,
  );
  looksLike(
    'markNodeGroup',
    () => red({ opacity: 0.5, markNodeGroup: true }, overhang()),
    () => redDiv('overflow:hidden;opacity:.5', overhangDiv()),
  );
  looksLike(
    'opacity part by part, without markNodeGroup',
    () => red({ opacity: 0.5 }, overhang()),
    () => redDiv('overflow:hidden;background:#ff000080', overhangDiv('opacity:.5')),
  );
  looksLike(
    'groups inside groups',
    () =>
      red(
        { opacity: 0.5, markNodeGroup: true },
        box(10, 10, 80, 60, GREEN, { opacity: 0.5, markNodeGroup: true }, box(5, 5, 30, 30, BLUE)),
      ),
    () =>
      redDiv(
        'opacity:.5',
        div(10, 10, 80, 60, 'background:lime;opacity:.5', div(5, 5, 30, 30, 'background:blue')),
      ),
  );

  const corner = { x: 30, y: 15 };
  const corners = { topLeft: corner, topRight: corner, bottomLeft: corner, bottomRight: corner };
  const rect = { left: 10, top: 10, right: 90, bottom: 70 };
  const commands = 'M50 0 L100 70 Q50 40 0 70 Z';
  for (const [method, shape, trace] of [
    ['setRectShape', rect, (path) => path.rect(10, 10, 80, 60)],
    ['setRoundRectShape', { rect, corners }, (path) => path.roundRect(10, 10, 80, 60, corner)],
    ['setCircleShape', { centerX: 60, centerY: 45, radius: 30 }, (path) => path.arc(60, 45, 30, 0, 7)],
    ['setOvalShape', rect, (path) => path.ellipse(50, 40, 40, 30, 0, 0, 7)],
    ['setCommandPath', { commands }, (path) => path.addPath(new Path2D(commands))],
  ]) {
    for (const [property, Shape] of Object.entries({ shapeClip: ShapeClip, shapeMask: ShapeMask })) {
      const made = new Shape();
      made[method](shape);
      looksLike(
        `${property} from ${method}`,
        () => red({ [property]: made }, overhang()),
        () =>
          exactly((context) => {
            const path = new Path2D();
            trace(path);
            context.translate(50, 60);
            context.clip(path);
            Object.assign(context, { fillStyle: 'red' }).fillRect(0, 0, 100, 80);
            Object.assign(context, { fillStyle: 'blue' }).fillRect(70, 50, 60, 60);
          }),
        CURVED,
      );
    }
  }

  looksLike(
    'a shadow that follows the shapeClip',
    () => {
      const shapeClip = new ShapeClip();
      shapeClip.setRectShape(rect);
      return red({ shapeClip, shadowColor: BLUE, shadowRadius: 12 });
    },
    () => div(60, 70, 80, 60, 'background:red;box-shadow:0 0 12px blue'),
    BLURRED,
  );

  it("cuts a FrameNode's background and children to the shapes of its own RenderNode", async () => {
    const { root } = await showNodes(overhang());
    const [shapeClip, shapeMask] = [
      new ShapeClip(),
      Object.assign(new ShapeMask(), { fillColor: 0x80000000 }),
    ];
    shapeClip.setRectShape({ left: 10, top: 10, right: 120, bottom: 100 });
    shapeMask.setRectShape({ left: 20, top: 0, right: 200, bottom: 200 });
    Object.assign(root.getRenderNode(), { frame: red().frame, backgroundColor: RED, shapeClip, shapeMask });
    await settled();
    showReference(redDiv('opacity:.5;clip-path:inset(10px 0 0 20px)', overhangDiv()));
    expect((await compare(EXACT.slack)).different).to.equal(0);
  });

  it("applies the properties of a FrameNode's own RenderNode to all that is in it", async () => {
    const { root } = await showNodes(overhang());
    Object.assign(root.getRenderNode(), {
      frame: { x: 50, y: 60, width: 100, height: 80 },
      backgroundColor: RED,
      opacity: 0.5,
      clipToFrame: true,
      pivot: { x: 0, y: 1 },
      rotation: { z: -20 },
      shadowColor: GREEN,
      shadowOffset: { x: 10, y: 10 },
    });
    await settled();
    const style =
      'opacity:.5;overflow:hidden;rotate:-20deg;transform-origin:0 100%;box-shadow:10px 10px lime';
    showReference(redDiv(style, overhangDiv()));
    expect((await compare(SMOOTH.slack)).different).to.be.at.most(SMOOTH.allowed);
  });
});

needing('WebGL').describe('RenderNode, against Canvas 2D', () => {
  for (const [style, dashes, lineCap] of [
    ['Dashed', [24, 16], 'butt'],
    ['Dotted', [0, 16], 'round'],
  ]) {
    looksLike(
      `borderStyle ${style}`,
      () =>
        box(50, 60, 100, 80, 0, {
          borderWidth: edgeWidths(8),
          borderStyle: borderStyles(BorderStyle[style]),
        }),
      () =>
        canvas((context) => {
          Object.assign(context, { lineWidth: 8, lineCap }).setLineDash(dashes);
          context.stroke(new Path2D('M54 64 H146 V136 H54 Z'));
        }),
      SMOOTH,
    );
  }

  looksLike(
    "a shapeMask's fill and stroke",
    () => {
      const shapeMask = Object.assign(new ShapeMask(), { fillColor: 0x5500ff00, strokeWidth: 10 });
      shapeMask.setRectShape({ left: 20, top: 20, right: 80, bottom: 60 });
      return red({ shapeMask });
    },
    () =>
      canvas((context) => {
        Object.assign(context, { fillStyle: '#ff000055', strokeStyle: 'red', lineWidth: 10 });
        context.fillRect(70, 80, 60, 40);
        context.strokeRect(70, 80, 60, 40);
      }),
  );

  const STAR = 'M50 0 L80 80 L0 30 L100 30 L20 80 Z';
  const drawn = (draw, more) => Object.assign(red({ backgroundColor: 0, ...more }), { draw });
  function starWith(fillType) {
    const path = new drawing.Path();
    path.buildFromSvgString(STAR);
    path.setFillType(fillType);
    return path;
  }
  for (const [rule, fillType] of Object.entries({ nonzero: 'WINDING', evenodd: 'EVEN_ODD' })) {
    looksLike(
      `draw() with the ${rule} rule, a clip and a transform`,
      () =>
        drawn(({ canvas: target }) => {
          target.clipRect({ left: 0, top: 10, right: 100, bottom: 70 });
          target.scale(0.9, 1);
          target.drawPath(starWith(drawing.PathFillType[fillType]));
        }),
      () =>
        canvas((context) => {
          context.translate(50, 60);
          context.clip(new Path2D('M0 10 H100 V70 H0 Z'));
          context.scale(0.9, 1);
          context.fill(new Path2D(STAR), rule);
        }),
      SMOOTH,
    );
  }

  looksLike(
    'draw() with dashes, text and an image',
    () =>
      drawn(({ canvas: target }) => {
        const picture = image.createPixelMapSync({ size: { width: 20, height: 20 } });
        new drawing.Canvas(picture).drawColor(BLUE);
        target.drawImage(picture, 70, 10);
        const font = new drawing.Font();
        font.setSize(30);
        target.drawTextBlob(drawing.TextBlob.makeFromString('Ab', font), 5, 40);
        const pen = new drawing.Pen();
        pen.setStrokeWidth(6);
        pen.setPathEffect(drawing.PathEffect.createDashPathEffect([10, 5], 0));
        target.attachPen(pen);
        target.drawLine(0, 60, 100, 60);
      }),
    () =>
      canvas((context) => {
        context.translate(50, 60);
        context.font = drawing.Font.css(new drawing.Font()).replace(/[\d.]+px/, '30px');
        context.fillText('Ab', 5, 40);
        Object.assign(context, { lineWidth: 6, fillStyle: 'blue' }).setLineDash([10, 5]);
        context.stroke(new Path2D('M0 60 H100'));
        context.fillRect(70, 10, 20, 20);
      }),
    SMOOTH,
  );

  for (const clipToFrame of [true, false]) {
    looksLike(
      `draw() past the frame, with clipToFrame ${clipToFrame}`,
      () => drawn(({ canvas: target }) => target.drawRect(-20, -20, 130, 40), { clipToFrame }),
      () => canvas((context) => context.fillRect(...(clipToFrame ? [50, 60, 100, 40] : [30, 40, 150, 60]))),
    );
  }

  looksLike(
    'background, drawing, children and border, in that order',
    () => {
      class Striped extends RenderNode {
        draw({ canvas: target, size }) {
          target.drawRect(0, 20, size.width, 60);
        }
      }
      const striped = Object.assign(new Striped(), { frame: red().frame, backgroundColor: RED });
      Object.assign(striped, { borderWidth: edgeWidths(4), borderColor: edgeColors(GREEN) });
      striped.appendChild(overhang());
      return striped;
    },
    () =>
      redDiv(
        'overflow:hidden',
        div(0, 20, 100, 40, 'background:#000'),
        overhangDiv(),
        div(0, 0, 100, 80, 'border:4px solid lime'),
      ),
  );
});
