import { drawing, image, OffscreenCanvas as ArkCanvas } from 'ararat';
import { expect } from 'chai';
import { takeProblems } from '../support/page.js';

const [RED, BLUE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
];
const box = (left, top, right, bottom) => ({ left, top, right, bottom });

function reader(pixelMap) {
  const bytes = new Uint8Array(pixelMap.getPixelBytesNumber());
  pixelMap.readPixelsToBufferSync(bytes.buffer);
  return (...points) =>
    points.map(([x, y]) => [...bytes.subarray(y * pixelMap.getBytesNumberPerRow() + x * 4).slice(0, 4)]);
}

/** Draws on 100 by 100 px with a red brush, and gives a way to read pixels. */
function drawn(draw) {
  const pixelMap = image.createPixelMapSync({ size: { width: 100, height: 100 } });
  const [canvas, brush] = [new drawing.Canvas(pixelMap), new drawing.Brush()];
  brush.setColor(255, 255, 0, 0);
  canvas.attachBrush(brush);
  draw(canvas, brush);
  return reader(pixelMap);
}

function svg(data) {
  const path = new drawing.Path();
  expect(path.buildFromSvgString(data)).to.equal(true);
  return path;
}

describe('drawing', () => {
  it('fills with the brush as it was attached, then strokes with a dashed pen', () => {
    const at = drawn((canvas, brush) => {
      const pen = new drawing.Pen();
      brush.setColor(0xff00ff00);
      pen.setColor(0xff0000ff);
      pen.setStrokeWidth(4);
      pen.setPathEffect(drawing.PathEffect.createDashPathEffect([10, 10], 0));
      canvas.attachPen(pen);
      canvas.drawRect(box(10, 10, 90, 90));
    });
    expect(at([50, 50], [15, 9], [25, 9])).to.eql([RED, BLUE, CLEAR]);
  });

  it('follows each fill rule', () => {
    const path = svg('M10 10h80v80H10zM30 30h40v40H30z');
    [[RED, CLEAR], [CLEAR, CLEAR], undefined, [RED, RED]].forEach((expected, fillType) => {
      if (!expected) return;
      path.setFillType(fillType);
      expect(drawn((canvas) => canvas.drawPath(path))([50, 50], [5, 5])).to.eql(expected);
      expect(path.contains(50, 50)).to.equal(expected[0] === RED);
    });
  });

  it('reads SVG path data as the browser does', () => {
    const data = 'M10,50a30 15 20 1050-5S90 90 60 80q-9 9-20 0t-20 0c-1-1-5-5-9-9A5 5 0 0 1 10 50z';
    const native = document.createElementNS('http://www.w3.org/2000/svg', 'path');
    native.setAttribute('d', data);
    const [path, point] = [svg(data), {}];
    expect(path.getLength(false)).to.be.closeTo(native.getTotalLength(), 0.2);
    for (let distance = 0; distance < native.getTotalLength(); distance += 20) {
      path.getPositionAndTangent(false, distance, point, {});
      const { x, y } = native.getPointAtLength(distance);
      expect(Math.hypot(point.x - x, point.y - y)).to.be.below(0.2);
    }
    expect(path.buildFromSvgString('M1 2L3')).to.equal(false);
  });

  it('restores transforms and clips', () => {
    const at = drawn((canvas) => {
      const count = canvas.save();
      canvas.rotate(90, 50, 50);
      canvas.clipRect(box(0, 0, 10, 10), drawing.ClipOp.DIFFERENCE);
      canvas.drawRect(0, 0, 30, 30);
      canvas.restoreToCount(count);
      canvas.drawRoundRect(new drawing.RoundRect(box(0, 0, 40, 40), 20, 20));
    });
    expect(at([95, 5], [80, 20], [1, 1], [20, 2], [38, 38])).to.eql([CLEAR, RED, CLEAR, RED, CLEAR]);
  });

  it('paints gradients through their matrix, and puts a layer down as a whole', () => {
    const at = drawn((canvas, brush) => {
      const [matrix, half] = [new drawing.Matrix(), new drawing.Brush()];
      half.setAlpha(102);
      canvas.saveLayer(null, half);
      canvas.drawRect(0, 50, 60, 100);
      canvas.drawRect(40, 50, 100, 100);
      canvas.restore();
      matrix.setTranslation(50, 0);
      brush.setShaderEffect(
        drawing.ShaderEffect.createLinearGradient(
          { x: 0, y: 0 },
          { x: 10, y: 0 },
          [0xffff0000, 0xff0000ff],
          drawing.TileMode.CLAMP,
          null,
          matrix,
        ),
      );
      canvas.attachBrush(brush);
      canvas.drawRect(0, 0, 100, 50);
    });
    expect(at([40, 9], [70, 9], [50, 70])).to.eql([RED, BLUE, [255, 0, 0, 102]]);
  });

  it('draws text above its baseline', () => {
    const font = new drawing.Font();
    font.setSize(40);
    const at = drawn((canvas) => canvas.drawTextBlob(drawing.TextBlob.makeFromString('██', font), 10, 50));
    expect(at([20, 40], [20, 90])).to.eql([RED, CLEAR]);
  });

  it('inverts a matrix', () => {
    const [matrix, inverse] = [new drawing.Matrix(), new drawing.Matrix()];
    matrix.setScale(2, 4, 0, 0);
    matrix.postTranslate(2, 4);
    expect(matrix.invert(inverse)).to.equal(true);
    expect(inverse.mapPoints([{ x: 4, y: 8 }])).to.eql([{ x: 1, y: 1 }]);
  });

  it('names what it cannot do, and refuses a bad colour', () => {
    drawn((canvas) => canvas.drawVertices());
    expect(takeProblems().join()).to.include('drawing.Canvas.drawVertices');
    expect(() => new drawing.Pen().setColor({ red: 300 })).to.throw('is not a colour');
  });
});

describe('PixelMap', () => {
  it('is decoded, resized, rotated and drawn', async () => {
    const context = new ArkCanvas(20, 10).getContext('2d');
    context.fillStyle = '#ff0000ff';
    context.fillRect(0, 0, 10, 10);
    const bytes = await (await fetch(context.toDataURL())).arrayBuffer();
    const pixelMap = await image
      .createImageSource(bytes)
      .createPixelMap({ desiredSize: { width: 40, height: 20 } });
    await pixelMap.rotate(90);
    expect((await pixelMap.getImageInfo()).size).to.eql({ width: 20, height: 40 });
    expect(drawn((canvas) => canvas.drawImage(pixelMap, 50, 0))([60, 5], [60, 35])).to.eql([BLUE, CLEAR]);
  });

  it('reads raw bytes as BGRA', () => {
    const pixelMap = image.createPixelMapSync(new Uint8Array(RED).buffer, { size: { width: 1, height: 1 } });
    expect(reader(pixelMap)([0, 0])).to.eql([BLUE]);
  });

  it('says so when bytes are not an image', async () => {
    const error = await image
      .createImageSource(new ArrayBuffer(8))
      .createPixelMap()
      .catch((reason) => reason);
    expect(error.message).to.include('8 bytes given could not be decoded');
  });
});
