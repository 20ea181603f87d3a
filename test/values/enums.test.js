import * as ark from 'ararat';
import 'ararat/elements';
import { expect } from 'chai';
import { afterTest, byId, frame, hover, mouse, rect, show, styleOf } from '../support/page.js';

const { Button, Column, Image, Row, Text, TextInput } = ark;

/** A device's values at run time, in the order in which the SDK declares the members. */
const VALUES = {
  BarMode: ['Scrollable', 'Fixed'],
  BlurStyle: [1, 2, 3, 4, 5, 6, 7, 0, 8, 9, 10, 11, 12],
  ButtonType: [1, 2, 0, 8],
  CancelButtonStyle: ['CONSTANT', 'INVISIBLE', 'INPUT'],
  ControlSize: [0, 1],
  Direction: ['Ltr', 'Rtl', 'Auto'],
  FlexAlign: [1, 2, 3, 6, 7, 8],
  FontWeight: ['lighter', 'normal', 'regular', 'medium', 'bold', 'bolder'],
  HorizontalAlign: [1, 2, 3],
  HoverEffect: [4, 2, 3, 0],
  ImageFit: [1, 2, 3, 0, 6, 5, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16],
  ImageSize: [2, 1, 0, 3],
  ImageSpanAlignment: [4, 3, 2, 1, 5],
  InputType: [0, 2, 3, 5, 7, 8, 9, 10, 11, 12, 13, 14],
  ItemAlign: [0, 1, 2, 3, 5, 4],
  KeySource: [0, 4, 5],
  MouseAction: [1, 2, 3, 4, 4, 5, 13],
  MouseButton: [1, 2, 4, 8, 16, 0],
  NavigationType: [1, 3, 2],
  PlayMode: ['normal', 'reverse', 'alternate', 'alternate-reverse'],
  SheetSize: ['MEDIUM', 'LARGE', 'FIT_CONTENT'],
  SourceTool: [0, 1, 2, 7, 9, 10],
  TextAlign: [1, 0, 2, 3, 4, 5],
  TransitionType: ['All', 'Insert', 'Delete'],
  VerticalAlign: [1, 2, 3],
};

const PICTURE = "data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='4' height='4'/>";
const inner = (id, selector) => byId(id).querySelector(selector) ?? byId(id);

/** What `look(id)` finds for a node made by `make(value)`, for each value. */
async function looksOf(values, make, look) {
  const { unmount } = await show(() =>
    Column(() => values.forEach((value, index) => make(value).id(`n${index}`))),
  );
  const looks = values.map((_, index) => look(`n${index}`));
  unmount();
  return looks;
}

describe('enums', () => {
  it("have a device's values", () => {
    const valuesOf = (name) =>
      Object.entries(ark[name]).flatMap(([key, value]) => (isNaN(key) ? [value] : []));
    expect(Object.fromEntries(Object.keys(VALUES).map((name) => [name, valuesOf(name)]))).to.eql(VALUES);
    expect([ark.Curve.FastOutSlowIn, ark.LayoutDirection.RTL]).to.eql(['fast-out-slow-in', 0]);
  });

  it('of strings take the declared number too', async () => {
    const { FontWeight, Direction, Curve } = ark;
    const weights = await looksOf(
      [FontWeight.Bold, 4, FontWeight.Lighter, 0],
      (weight) => Text('a').fontWeight(weight),
      (id) => styleOf(id).fontWeight,
    );
    expect(weights).to.eql(['700', '700', '100', '100']);
    const row = (direction) =>
      Row(() => Text('a').width(10))
        .width(100)
        .direction(direction);
    const start = (id) => rect(byId(id).firstElementChild)[0] - rect(id)[0];
    expect(await looksOf([Direction.Rtl, 1, Direction.Ltr, 0], row, start)).to.eql([90, 90, 0, 0]);
    const { initCurve, init } = await import('@ohos.curves');
    expect([init(2), init(Curve.EaseIn), initCurve(0).interpolate(0.25).toFixed(3)]).to.eql([
      'ease-in',
      'ease-in',
      '0.250',
    ]);
  });

  it('that were renumbered take an old number which no member has now', async () => {
    const { FlexAlign, VerticalAlign, ImageFit, InputType, ButtonType } = ark;
    const row = ([justify, align]) =>
      Row(() => Column().width(10).height(10))
        .width(100)
        .height(30)
        .justifyContent(justify)
        .alignItems(align);
    const offset = (id) =>
      rect(byId(id).firstElementChild)
        .slice(0, 2)
        .map((at, axis) => at - rect(id)[axis]);
    const pairs = [
      [FlexAlign.Start, VerticalAlign.Top],
      [0, 0],
      [FlexAlign.End, VerticalAlign.Bottom],
      [4, VerticalAlign.Center],
    ];
    expect(await looksOf(pairs, row, offset)).to.eql([
      [0, 0],
      [0, 0],
      [90, 20],
      [45, 10],
    ]);

    const image = (fit) => Image(PICTURE).width(20).height(20).objectFit(fit);
    const fits = [ImageFit.Fill, ImageFit.Contain, ImageFit.Cover, ImageFit.None, ImageFit.ScaleDown, 4];
    expect(await looksOf(fits, image, (id) => styleOf(inner(id, 'img')).objectFit)).to.eql([
      'fill',
      'contain',
      'cover',
      'none',
      'scale-down',
      'scale-down',
    ]);

    const types = await looksOf(
      [InputType.Password, 4, InputType.Email],
      (type) => TextInput().type(type),
      (id) => inner(id, 'input').type,
    );
    expect(types).to.eql(['password', 'password', 'text']);

    const radii = await looksOf(
      [ButtonType.ROUNDED_RECTANGLE, 3, ButtonType.Normal],
      (type) => Button('a').type(type),
      (id) => styleOf(id).borderRadius,
    );
    expect(radii[1]).to.equal(radii[0]).and.not.equal(radii[2]);
  });

  it('whose zero is now another member still draw each one', async () => {
    const { TextAlign, ImageSize, HoverEffect } = ark;
    expect(
      await looksOf(
        [TextAlign.Start, TextAlign.Center],
        (align) => Text('a').textAlign(align),
        (id) => styleOf(id).textAlign,
      ),
    ).to.eql(['start', 'center']);
    const backed = (size) => Column().width(9).height(9).backgroundImage(PICTURE).backgroundImageSize(size);
    expect(
      await looksOf(
        [ImageSize.Contain, ImageSize.Auto, undefined],
        backed,
        (id) => styleOf(id).backgroundSize,
      ),
    ).to.eql(['contain', 'auto', 'auto']);
    const effects = await looksOf(
      [HoverEffect.None, HoverEffect.Auto],
      (effect) => Button('a').hoverEffect(effect),
      (id) => byId(id).dataset.arkHover,
    );
    expect(effects).to.eql(['none', undefined]);
  });

  it("are taken by name and by old number in an element's attribute", async () => {
    const page = document.body.appendChild(document.createElement('div'));
    afterTest(() => page.remove());
    page.innerHTML = ['space-around', '4', 'start', '0']
      .map(
        (justify) =>
          `<ark-row width="100" justify-content="${justify}"><ark-column width="10" height="10"></ark-column></ark-row>`,
      )
      .join('');
    await frame();
    await ark.settled();
    const boxOf = (element) => rect(element.shadowRoot.querySelector('[part~=box]'))[0];
    expect([...page.children].map((row) => boxOf(row.firstElementChild) - boxOf(row))).to.eql([45, 45, 0, 0]);
  });

  it('name the mouse button that is held while it moves', async () => {
    const seen = [];
    await show(() =>
      Column()
        .id('pad')
        .width(100)
        .height(100)
        .onMouse(({ action, button }) => seen.push([action, button])),
    );
    await hover([10, 10]);
    await mouse('down');
    await hover([20, 20]);
    await mouse('up');
    const {
      MouseAction: { Move, Press, Release },
      MouseButton: { None, Left },
    } = ark;
    expect(seen.slice(-4)).to.eql([
      [Move, None],
      [Press, Left],
      [Move, Left],
      [Release, Left],
    ]);
  });
});
