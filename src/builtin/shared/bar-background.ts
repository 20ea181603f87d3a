import { theme } from '../../node/stylesheet.ts';
import { BlurStyle } from '../../values/enums/paint.ts';

/** How thick a style's frosting is, from 1 to 5. */
function thicknessOf(blur: BlurStyle): number {
  if (blur >= BlurStyle.COMPONENT_ULTRA_THIN) return blur - BlurStyle.COMPONENT_ULTRA_THIN + 1;
  return blur - (blur >= BlurStyle.BACKGROUND_THIN ? BlurStyle.BACKGROUND_THIN : BlurStyle.Thin) + 2;
}

/** A bar that lies over content is frosted, unless the app says how it looks. */
export function paintBarBackground(
  { style }: HTMLElement,
  color: string | undefined,
  blur: BlurStyle | undefined,
  frostedByDefault = false,
): void {
  const frosted = blur === undefined ? frostedByDefault : blur !== BlurStyle.NONE;
  const thickness = thicknessOf(blur ?? BlurStyle.COMPONENT_REGULAR);
  const tint = `color-mix(in srgb,${theme.surface} ${40 + thickness * 10}%,transparent)`;
  style.backdropFilter = frosted ? `blur(${thickness * 8}px)` : '';
  style.backgroundColor = color ?? (frosted ? tint : '');
}
