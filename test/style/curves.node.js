import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as curves from '../../src/platform/animation/curves.ts';
import * as matrix4 from '../../src/platform/animation/matrix4.ts';
import { parseCurve } from '../../src/style/animation/curve.ts';

const near = (actual, expected, within = 1e-4) =>
  [actual]
    .flat()
    .forEach((value, index) =>
      assert.ok(Math.abs(value - [expected].flat()[index]) < within, `${actual} is not ${expected}`),
    );

test('ease has the value that CSS gives it', () =>
  near(curves.initCurve(curves.Curve.Ease).interpolate(0.5), 0.8024));

test('the older strings mean the same curves', () => {
  for (const [text, curve] of [
    [curves.init(curves.Curve.Rhythm), curves.initCurve(curves.Curve.Rhythm)],
    [curves.steps(3, true), curves.stepsCurve(3, true)],
    [curves.cubicBezier(0.1, 2, 0.3, 1), curves.cubicBezierCurve(0.1, 2, 0.3, 1)],
    [curves.spring(1, 1, 200, 10), curves.springCurve(1, 1, 200, 10)],
  ]) {
    near(parseCurve(text).interpolate(0.4), curve.interpolate(0.4));
  }
});

test('a spring follows its equation of motion at any damping', () => {
  for (const damping of [5, 20, 60]) {
    const curve = curves.interpolatingSpring(3, 1, 100, damping);
    let [position, velocity] = [0, 3];
    for (let step = 0; step < 20_000; step++) {
      velocity += (100 * (1 - position) - damping * velocity) * 1e-5;
      position += velocity * 1e-5;
    }
    near(curve.interpolate(200 / curve.duration), position, 1e-3);
  }
});

test('matrix steps apply in the order they are written', () => {
  near(matrix4.identity().translate({ x: 10 }).scale({ x: 2 }).transformPoint([1, 1]), [22, 1]);
  near(matrix4.identity().rotate({ z: 1, angle: 90, centerX: 1 }).transformPoint([2, 0]), [1, 1]);
});

test('a matrix combined with its inverse is the identity', () => {
  const matrix = matrix4
    .identity()
    .rotate({ x: 1, y: 2, z: 3, angle: 90 })
    .skew(0.5, 0)
    .translate({ x: 4, z: 9 });
  near(matrix.copy().invert().combine(matrix).matrix4x4, matrix4.identity().matrix4x4);
});
