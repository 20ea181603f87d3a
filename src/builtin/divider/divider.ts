import type { LayoutAlgorithm } from '../../layout/box.ts';
import { hug, insetSum, X, Y } from '../../layout/constraint.ts';
import { display } from '../../layout/pixels.ts';
import type { LayoutProps } from '../../layout/props.ts';
import {
  attribute,
  CONTENT,
  CONTENT_ANIMATED,
  MEASURE,
  MEASURE_ANIMATED,
  type PropsOf,
} from '../../node/attribute.ts';
import { inEffect } from '../../node/initial.ts';
import { ArkNode } from '../../node/node.ts';
import { theme } from '../../node/stylesheet.ts';
import { parseColor } from '../../values/color.ts';
import { LineCapStyle } from '../../values/enums/paint.ts';
import { parseNonNegativeVp } from '../../values/length.ts';
import { parseBoolean } from '../../values/parse.ts';
import { enumOf } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent } from '../define.ts';

const attributes = {
  /** Runs from top to bottom. */
  vertical: attribute(parseBoolean, false, MEASURE),
  /** The line's colour. */
  color: attribute(parseColor, theme.divider, CONTENT_ANIMATED),
  /** The line's thickness. */
  strokeWidth: attribute(parseNonNegativeVp, '1px', MEASURE_ANIMATED),
  /** The shape of the line's ends. */
  lineCap: attribute(enumOf(LineCapStyle), LineCapStyle.Butt, CONTENT),
};

type Props = PropsOf<typeof attributes>;

const thicknessOf = ({ strokeWidth }: Props): number =>
  strokeWidth === 0 ? 0 : Math.max(strokeWidth ?? 0, 1 / display.density);

const dividerLayout: LayoutAlgorithm<LayoutProps & Props> = {
  measure(box, own) {
    const along = box.props.vertical ? Y : X;
    const [width, height] = ([X, Y] as const).map((dim) =>
      hug(own[dim], dim === along ? own[dim].percentRef : thicknessOf(box.props) + insetSum(box.frame, dim)),
    );
    box.setSize(width, height);
  },
};

class DividerNode extends ArkNode<Props> {
  override createElement(): HTMLElement {
    const element = super.createElement();
    element.append(document.createElement('div'));
    return element;
  }

  override paintContent(element: HTMLElement): void {
    const { box, props } = this;
    const [width, height] = ([X, Y] as const).map((dim) =>
      dim === (props.vertical ? Y : X) ? box.inner(dim) : Math.min(thicknessOf(props), box.inner(dim)),
    );
    const left = box.padding.left + (box.inner(X) - width) / 2;
    const top = box.padding.top + (box.inner(Y) - height) / 2;
    (element.firstElementChild as HTMLElement).style.cssText =
      `position:absolute;left:${left}px;top:${top}px;width:${width}px;height:${height}px;` +
      `background:${inEffect(this).color};border-radius:${props.lineCap === LineCapStyle.Round ? 9999 : 0}px`;
    element.ariaOrientation = props.vertical ? 'vertical' : null;
  }
}

export interface DividerAttribute extends ComponentMethods<typeof attributes, DividerAttribute> {}

/** A line between blocks of content. */
export const Divider = defineComponent<() => DividerAttribute>({
  name: 'Divider',
  attributes,
  layout: dividerLayout,
  node: DividerNode,
  role: 'separator',
});
