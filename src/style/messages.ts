import { message, type Message } from '../values/report.ts';

export function updaterNotBound(): Message {
  return message(
    'updater_not_bound',
    'updateConstructorParams was called on an AttributeUpdater that has no component.',
    'Pass the updater to attributeModifier() first.',
  );
}

export function unknownCurve(curve: unknown): Message {
  return message(
    'curve_unknown',
    `'${String(curve)}' is not a known curve.`,
    'Use a member of Curve, or a result of the curves module.',
  );
}
