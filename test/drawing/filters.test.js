import { drawing, image } from 'ararat';
import { expect } from 'chai';

const { BlendMode, BlurType, ColorFilter, ImageFilter, MaskFilter, ShaderEffect, TileMode } = drawing;
const SQUARE = { left: 20, top: 20, right: 60, bottom: 60 };

/** Draws on 80 by 80 px with an orange brush that `prepare` has changed, and gives a way to read a pixel. */
function drawn(prepare, draw = (canvas) => canvas.drawRect(SQUARE)) {
  const pixelMap = image.createPixelMapSync({ size: { width: 80, height: 80 } });
  const [canvas, brush] = [new drawing.Canvas(pixelMap), new drawing.Brush()];
  brush.setColor(0xffff8000);
  prepare(brush);
  canvas.attachBrush(brush);
  draw(canvas, brush);
  const bytes = new Uint8Array(80 * 80 * 4);
  pixelMap.readPixelsToBufferSync(bytes.buffer);
  return (x, y) => [...bytes.slice((y * 80 + x) * 4, (y * 80 + x + 1) * 4)];
}

describe("drawing's filters", () => {
  const swap = ColorFilter.createMatrixColorFilter([
    0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0,
  ]);
  const lit = ColorFilter.createLightingColorFilter(0x00ff0000, 0x00000040);

  it('change a colour, a shader and a picture alike, and only inside the shape', () => {
    const picture = image.createPixelMapSync({ size: { width: 40, height: 40 } });
    new drawing.Canvas(picture).drawColor(0xffff8000);
    for (const [filter, expected] of [
      [swap, [0, 128, 255, 255]],
      [lit, [255, 0, 64, 255]],
      [ColorFilter.createComposeColorFilter(swap, lit), [64, 0, 255, 255]],
      [ColorFilter.createBlendModeColorFilter(0xff00ff00, BlendMode.SRC), [0, 255, 0, 255]],
      [ColorFilter.createBlendModeColorFilter(0xff80ffff, BlendMode.MODULATE), [128, 128, 0, 255]],
      [ColorFilter.createLumaColorFilter(), [0, 0, 0, 146]],
      [ColorFilter.createSRGBGammaToLinear(), [255, 55, 0, 255]],
      [ColorFilter.createLinearToSRGBGamma(), [255, 188, 0, 255]],
    ]) {
      const filtered = (brush) => brush.setColorFilter(filter);
      const shaded = (brush) => (
        filtered(brush),
        brush.setShaderEffect(ShaderEffect.createColorShader(0xffff8000))
      );
      for (const at of [
        drawn(filtered),
        drawn(shaded),
        drawn(filtered, (canvas) => canvas.drawImage(picture, 20, 20)),
      ])
        expect([at(40, 40), at(10, 40)]).to.eql([expected, [0, 0, 0, 0]]);
    }
    expect(() => ColorFilter.createMatrixColorFilter([1])).to.throw('20 numbers');
  });

  it('blur by a deviation for each axis, which follows the matrix', () => {
    const blurred = (brush) => brush.setImageFilter(ImageFilter.createBlurImageFilter(2, 0, TileMode.DECAL));
    const at = drawn(blurred, (canvas) => (canvas.scale(2, 2), canvas.drawRect(10, 10, 30, 30)));
    // A Gaussian of 4 px covers 19% at 3.5 px outside an edge.
    expect(at(16, 40)[3]).to.be.closeTo(49, 5);
    expect([at(40, 19)[3], at(40, 20)]).to.eql([0, [255, 128, 0, 255]]);
    const clamped = (brush) => brush.setImageFilter(ImageFilter.createBlurImageFilter(4, 4, TileMode.CLAMP));
    expect(drawn(clamped, (canvas) => canvas.drawRect(0, 0, 40, 80))(0, 0)[3]).to.equal(255);
  });

  it('move, blend and compose pictures, on a layer too', () => {
    const moved = ImageFilter.createOffsetImageFilter(10, 0);
    const both = ImageFilter.createBlendImageFilter(
      BlendMode.SRC_OVER,
      moved,
      ImageFilter.createFromColorFilter(swap),
    );
    const at = drawn((brush) => brush.setImageFilter(ImageFilter.createComposeImageFilter(moved, both)));
    expect([at(25, 40)[3], at(35, 40), at(75, 40)]).to.eql([0, [0, 128, 255, 255], [255, 128, 0, 255]]);
    const green = ImageFilter.createFromShaderEffect(ShaderEffect.createColorShader(0xff00ff00));
    const tint = ImageFilter.createBlendImageFilter(BlendMode.SRC_IN, moved, green);
    const layered = drawn(
      (brush) => brush.setImageFilter(tint),
      (canvas, brush) => {
        canvas.saveLayer(null, brush);
        canvas.detachBrush();
        canvas.drawRect(SQUARE);
        canvas.restore();
      },
    );
    expect([layered(25, 40)[3], layered(65, 40)]).to.eql([0, [0, 255, 0, 255]]);
  });

  it('keep the side of a blurred edge that each BlurType names', () => {
    const sides = ['NORMAL', 'SOLID', 'OUTER', 'INNER'].map((type) => {
      const at = drawn((brush) => brush.setMaskFilter(MaskFilter.createBlurMaskFilter(BlurType[type], 4)));
      return [at(18, 40)[3], at(21, 40)[3]]
        .map((alpha) => (alpha === 0 ? 'none' : alpha === 255 ? 'full' : 'soft'))
        .join(' ');
    });
    expect(sides).to.eql(['soft soft', 'soft full', 'soft none', 'none soft']);
  });
});
