import { expect } from 'chai';
import {
  Badge,
  Circle,
  Column,
  Ellipse,
  Line,
  LoadingProgress,
  Path,
  Polygon,
  Polyline,
  Progress,
  ProgressType,
} from 'ararat';
import { Rect, Row, settled, signal } from 'ararat';
import { Box } from '../support/boxes.js';
import { byId, pixels, show, size } from '../support/page.js';

const [RED, BLUE, BLACK, WHITE] = [
  [255, 0, 0],
  [0, 0, 255],
  [0, 0, 0],
  [255, 255, 255],
];

describe('shapes', () => {
  it('fill in black, and stroke on request', async () => {
    await show(() =>
      Row(() => [
        Circle({ width: 100, height: 60 }),
        Ellipse({ width: 100, height: 60 }).fill('#f00').stroke('#00f').strokeWidth(6),
      ]),
    );
    expect(await pixels([50, 30], [10, 30], [110, 30], [150, 1], [103, 3])).to.eql([
      BLACK,
      WHITE,
      RED,
      BLUE,
      WHITE,
    ]);
  });

  it('round the corners of a Rect, together or one by one', async () => {
    await show(() =>
      Row(() => [
        Rect({ width: 60, height: 60, radius: 20 }),
        Rect()
          .size({ width: 60, height: 60 })
          .radius([
            [0, 0],
            [20, 20],
          ]),
      ]),
    );
    expect(await pixels([2, 2], [30, 2], [62, 2], [118, 2])).to.eql([WHITE, BLACK, BLACK, WHITE]);
  });

  it('take their size from their points or commands', async () => {
    const points = [
      [0, 0],
      [40, 0],
      [40, 40],
    ];
    await show(() =>
      Column(() => {
        Line()
          .id('line')
          .startPoint([0, 5])
          .endPoint([40, 5])
          .stroke('#f00')
          .strokeWidth(4)
          .strokeDashArray([10, 10]);
        Polygon().id('polygon').points(points);
        Polyline().points(points).fillOpacity(0);
        Path().id('path').commands('M0 0 h40 v30 A5 5 0 0 1 0 30 Z');
      }),
    );
    expect([size('line'), size('polygon'), size('path')]).to.eql([
      [40, 5],
      [40, 40],
      [40, 50],
    ]);
    expect(await pixels([5, 4], [15, 4], [35, 15], [5, 40], [35, 55])).to.eql([
      RED,
      WHITE,
      BLACK,
      WHITE,
      WHITE,
    ]);
  });

  it('clip a node, at a fixed size or a relative one', async () => {
    await show(() =>
      Row(() => {
        Box('a', 60, 60)
          .backgroundColor('#f00')
          .clip(new Circle({ width: 60, height: 60 }));
        Box('b', 60, 60)
          .backgroundColor('#f00')
          .clipShape(new Ellipse({ width: '100%', height: '50%' }));
      }),
    );
    expect(await pixels([30, 30], [2, 2], [90, 15], [90, 45])).to.eql([RED, WHITE, RED, WHITE]);
  });
});

describe('indicators', () => {
  const progress = (type, value) =>
    Progress({ value, total: 200, type })
      .color('#f00')
      .backgroundColor('#00f')
      .style({ strokeWidth: 10, enableSmoothEffect: false });

  it('draw a line, a ring and a moon to their share', async () => {
    const value = signal(50);
    await show(() =>
      Column(() => [
        progress(ProgressType.Linear, value).id('a').width(100),
        progress(ProgressType.Ring, value).width(100),
        progress(ProgressType.Eclipse, value).width(100),
      ]),
    );
    expect(await pixels([15, 5], [40, 5], [82, 28], [82, 92], [10, 160], [60, 160])).to.eql([
      RED,
      BLUE,
      RED,
      BLUE,
      RED,
      BLUE,
    ]);
    value.value = 900;
    await settled();
    expect([byId('a').role, byId('a').ariaValueNow, await pixels([90, 5], [90, 160])]).to.eql([
      'progressbar',
      '200',
      [RED, RED],
    ]);
  });

  it('make LoadingProgress a square', async () => {
    await show(() => Row(() => LoadingProgress().id('a')).height(40));
    expect(size('a')).to.eql([40, 40]);
  });

  it('count on a Badge up to a limit, and show none for 0', async () => {
    const count = signal(120);
    await show(() => Badge({ count, style: {} }, () => Box('child', 50, 50)).id('a'));
    expect([byId('a').innerText, size('a')]).to.eql(['99+', [50, 50]]);
    count.value = 0;
    await settled();
    expect(byId('a').innerText).to.equal('');
  });
});
