import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { withDeclaredEnums } from '../../scripts/enum-declarations.ts';
import { folderWith } from '../tooling/support.js';

function published(name) {
  const source = readFileSync(new URL(`../../src/values/enums/${name}.ts`, import.meta.url), 'utf8');
  return withDeclaredEnums(ts.transpileDeclaration(source, {}).outputText);
}

test("a program that was written for the SDK's declared values type-checks against the published ones", () => {
  const folder = folderWith({
    ...Object.fromEntries(['controls', 'layout', 'text'].map((name) => [`${name}.d.ts`, published(name)])),
    'main.ts': `import { ButtonType, ControlSize } from './controls';
      import { Axis, Direction, FlexAlign } from './layout';
      import { FontWeight } from './text';
      export const weight: number = FontWeight.Bold;
      export const old: [FontWeight, Direction, FlexAlign, ButtonType] = [4, 1, 0, 3];
      export const size: 'small' = ControlSize.SMALL;
      export const names: Record<Direction.Ltr | Direction.Rtl, string> = { [Direction.Ltr]: 'l', [Direction.Rtl]: 'r' };
      export function sign(direction: Direction): number {
        switch (direction) {
          case Direction.Rtl: return -1;
          case Direction.Ltr: case Direction.Auto: return 1;
        }
      }
      // @ts-expect-error An enum that did not change is as strict as it was.
      export const axis: Axis = 7;
      // @ts-expect-error One enum is still not another.
      export const mixed: Direction = FlexAlign.Start;`,
  });
  const program = ts.createProgram([join(folder, 'main.ts')], {
    strict: true,
    types: [],
    lib: ['lib.es5.d.ts'],
  });
  const errors = ts.getPreEmitDiagnostics(program);
  assert.deepEqual(
    errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    [],
  );
});
