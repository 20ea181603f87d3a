import { FontWeight, Text } from 'ararat';
import type { Grade } from '../model.ts';

export const GRADE_NAMES: Record<Grade, string> = { easy: 'Easy', moderate: 'Moderate', hard: 'Hard' };

export const metres = (length: number): string => `${length.toLocaleString('en')} m`;
export const kilometres = (length: number): string => `${length.toFixed(1)} km`;

export function GradeTag(grade: () => Grade): void {
  Text(() => GRADE_NAMES[grade()])
    .fontSize(13)
    .fontWeight(FontWeight.Medium)
    .fontColor(() => `var(--${grade()})`)
    .backgroundColor(() => `color-mix(in srgb, var(--${grade()}) 10%, transparent)`)
    .padding({ left: 10, right: 10, top: 4, bottom: 4 })
    .borderRadius(12);
}
