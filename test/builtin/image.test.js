import { expect } from 'chai';
import { Column, Divider, Image, ImageFit, Row, Scroll, settled, signal } from 'ararat';
import { Box, svg } from '../support/boxes.js';
import { byId, pixels, rect, show, size, styleOf, takeProblems } from '../support/page.js';

const WHITE = [255, 255, 255];
const RED = [255, 0, 0];

describe('Image', () => {
  it('fills the room it has', async () => {
    await show(() => Image(svg(40, 20)).id('a'));
    expect(size('a')).to.eql([360, 560]);
  });

  it("follows the picture's ratio on an endless axis, or beside one size", async () => {
    await show(() =>
      Scroll(() => Column(() => [Image(svg(40, 20)).id('a'), Image(svg(40, 20)).id('b').height(30)])),
    );
    expect([size('a'), size('b')]).to.eql([
      [360, 180],
      [60, 30],
    ]);
  });

  it('is 0 until it loads, then moves its siblings and reports its size', async () => {
    const events = [];
    const shown = show(() =>
      Column(() => [
        Image(svg(41, 20))
          .id('a')
          .fitOriginalSize(true)
          .onComplete((event) => events.push(event)),
        Box('b', 5, 5),
      ]),
    );
    expect(rect('b')[1]).to.equal(0);
    await shown;
    expect([size('a'), rect('b')[1]]).to.eql([[41, 20], 20]);
    expect(events).to.have.length(1);
    expect(events[0]).to.include({ width: 41, height: 20, componentWidth: 41, loadingStatus: 1 });
  });

  it('covers by default, and contains on request', async () => {
    const fit = signal(undefined);
    await show(() => Image(svg(40, 20)).size({ width: 100, height: 100 }).objectFit(fit));
    expect(await pixels([50, 5])).to.eql([RED]);
    fit.value = ImageFit.Contain;
    await settled();
    expect(await pixels([50, 5], [50, 50])).to.eql([WHITE, RED]);
  });

  it('tints an SVG, and rounds its corners', async () => {
    await show(() => Image(svg(40, 40)).width(100).fillColor('#00f').borderRadius(50));
    expect(await pixels([50, 50], [3, 3])).to.eql([[0, 0, 255], WHITE]);
  });

  it('shows alt and calls onError when it cannot load', async () => {
    const errors = [];
    await show(() =>
      Image('data:image/png,broken')
        .size({ width: 50, height: 50 })
        .alt(svg(5, 5))
        .onError((error) => errors.push(error.message)),
    );
    expect(errors).to.eql(["The image 'data:image/png,broken' could not be loaded."]);
    expect(await pixels([25, 25])).to.eql([RED]);
  });

  it('warns when nothing handles the failure', async () => {
    await show(() => Row(() => Image('data:image/png,bad')));
    expect(takeProblems()[0]).to.include('could not be loaded. (at Row > Image)');
  });

  it('is decoration until it has a name', async () => {
    await show(() =>
      Row(() => [
        Image(svg(5, 5)).id('a').width(5),
        Image(svg(5, 5)).id('b').width(5).accessibilityText('Logo'),
      ]),
    );
    expect([byId('a').role, byId('b').role, byId('b').ariaLabel]).to.eql([null, 'img', 'Logo']);
  });
});

describe('Divider', () => {
  it('is one pixel thick and as long as its parent', async () => {
    await show(() =>
      Column(() => [
        Divider().id('a'),
        Row(() => Divider().id('b').vertical(true).strokeWidth(4)).height(50),
      ]).width(200),
    );
    expect([size('a'), size('b'), byId('a').role]).to.eql([[200, 1], [4, 50], 'separator']);
    expect(styleOf(byId('a').firstElementChild).backgroundColor).to.equal('rgba(24, 36, 49, 0.2)');
  });
});
