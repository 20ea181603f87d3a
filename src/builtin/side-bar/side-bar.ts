import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { X, type Constraint } from '../../layout/constraint.ts';
import {
  attribute,
  CONTENT,
  event,
  MEASURE,
  MEASURE_ANIMATED,
  writing,
  type PropsOf,
} from '../../node/attribute.ts';
import { inEffect, sinceApi, UNSET } from '../../node/initial.ts';
import { ArkNode } from '../../node/node.ts';
import { nodeOfBox } from '../../node/painting.ts';
import type { Reactive } from '../../state/live.ts';
import { target } from '../../values/environment.ts';
import { parseNonNegative, toVp, type Extent } from '../../values/length.ts';
import { clamp, parseBoolean, parseNonNegativeNumber } from '../../values/parse.ts';
import { parsePicture } from '../../values/picture.ts';
import { message, warn } from '../../values/report.ts';
import { enumOf, fromFields, type InputOf } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Children } from '../define.ts';
import { parseDividerStyle } from '../shared/divider-style.ts';
import { Glide } from '../../style/animation/glide.ts';
import { addButton, ICON_BUTTON_CSS, setIcon } from '../shared/icon-button.ts';
import { placeElement } from '../shared/inner-elements.ts';
import { setParked } from '../shared/inner-nodes.ts';
import { fillRoom, measureAt } from '../shared/placing.ts';
import { Splitter, SPLITTER_CSS } from '../shared/splitter.ts';

export enum SideBarContainerType {
  Embed = 0,
  Overlay = 1,
  AUTO = 2,
  DISPLACE = 3,
}

export enum SideBarPosition {
  Start = 0,
  End = 1,
}

const parseButton = fromFields(
  {
    left: parseNonNegativeNumber,
    top: parseNonNegativeNumber,
    width: parseNonNegativeNumber,
    height: parseNonNegativeNumber,
    icons: fromFields({ shown: parsePicture, hidden: parsePicture, switching: parsePicture }),
  },
  ({ icons, ...place }) => ({ ...place, ...icons }),
);

export interface ButtonStyle extends InputOf<typeof parseButton> {}

const USUAL_WIDTH = sinceApi(10, 240, 200);
const WIDEST = 280;

const options = {
  /** Whether the side bar narrows the content, lies over it or pushes it aside. AUTO goes by the width. */
  type: attribute(enumOf(SideBarContainerType), SideBarContainerType.Embed, MEASURE),
};

const attributes = {
  /** Whether the side bar is open. It takes `$$`. */
  showSideBar: attribute(
    parseBoolean,
    (node: { readonly opensByDefault: boolean }) => node.opensByDefault,
    MEASURE,
  ),
  /** The side bar's width, within its minimum and maximum. It takes `$$`. */
  sideBarWidth: writing(Number, attribute(parseNonNegative, USUAL_WIDTH, MEASURE_ANIMATED)),
  /** The least width of the side bar. */
  minSideBarWidth: attribute(parseNonNegative, USUAL_WIDTH, MEASURE),
  /** The greatest width of the side bar. */
  maxSideBarWidth: attribute(parseNonNegative, WIDEST, MEASURE),
  /** The room that an embedded side bar tries to leave. */
  minContentWidth: attribute(parseNonNegative, sinceApi(10, 360, 0), MEASURE),
  /** The side that the bar is on. */
  sideBarPosition: attribute(enumOf(SideBarPosition), SideBarPosition.Start, MEASURE),
  /** Whether there is a button that opens and closes it. */
  showControlButton: attribute(parseBoolean, true, CONTENT),
  /** The place, size and icons of that button. */
  controlButton: attribute(parseButton, UNSET, CONTENT),
  /** Closes the side bar when it is dragged well below its minimum. */
  autoHide: attribute(parseBoolean, true),
  /** The line between the side bar and the content. */
  divider: attribute(parseDividerStyle, { strokeWidth: 1 }, MEASURE),
  /** The side bar has opened or closed. */
  onChange: event<(isShown: boolean) => void>(),
};

const SLIDE_MS = 400;
const HIDE_DISTANCE = 60;
const ICON = { path: 'M5 4h14a3 3 0 0 1 3 3v10a3 3 0 0 1-3 3H5a3 3 0 0 1-3-3V7a3 3 0 0 1 3-3zM9 4v16' };

class SideBarNode extends ArkNode<PropsOf<typeof options & typeof attributes>> implements LayoutAlgorithm {
  private readonly glide = new Glide(this);
  /** It is closed where it would leave the content too little room. */
  opensByDefault = true;
  private isOpen: boolean | undefined;
  /** How much of the side bar is in view, from 0 to 1. */
  private share = 1;
  private widths = { width: 0, min: 0, max: 0 };
  private mode = SideBarContainerType.Embed;
  private side: Box | undefined;
  private button: HTMLButtonElement | undefined;
  private splitter: Splitter | undefined;

  private get isLeft(): boolean {
    return (this.props.sideBarPosition === SideBarPosition.End) === this.box.rtl;
  }

  private get thickness(): number {
    return this.props.divider?.strokeWidth ?? 1;
  }

  /** How far the side bar and its line reach in. */
  private get reach(): number {
    return (this.widths.width + this.thickness) * this.share;
  }

  private setOpen(open: boolean): void {
    const [was, from] = [this.isOpen, this.share];
    this.isOpen = open;

    if (was === undefined || was === open) return;
    const step = (progress: number): void => {
      this.share = from + (Number(open) - from) * progress;
      this.box.invalidate();
    };
    this.glide.start(SLIDE_MS, step, () => this.emit('onChange', open));
  }

  measure(box: Box, own: Constraint): void {
    const { props } = this;
    const [width, height] = fillRoom(box, own);
    const { type, minContentWidth, minSideBarWidth, sideBarWidth } = inEffect(this);
    const vp = (length: Extent): number => toVp(length, width);
    const minContent = vp(minContentWidth);
    const upper = vp(props.maxSideBarWidth ?? Math.max(WIDEST, vp(props.minSideBarWidth ?? 0)));
    const min = Math.min(vp(minSideBarWidth), upper, width);
    const bothFit = width >= min + minContent;
    const { Embed, Overlay, AUTO } = SideBarContainerType;
    this.mode = type === AUTO ? (bothFit ? Embed : Overlay) : type;
    const max = clamp(upper, min, this.mode === Embed && bothFit ? width - minContent : width);
    this.widths = { min, max, width: clamp(vp(sideBarWidth), min, max) };
    this.opensByDefault = bothFit || (type !== AUTO && this.mode !== Embed);
    if (this.isOpen === undefined) this.share = Number(inEffect(this).showSideBar);

    const [side, content, ...others] = box.host.layoutChildren() as (Box | undefined)[];
    if (others.length > 0) {
      const cause = 'SideBarContainer has more than two children, and shows only the first two.';
      warn(message('side_bar_children', cause, 'Give it the side bar, and then the content.'), this.path);
    }
    const visible = box.visibleChildren();
    this.side = side;
    box.shown = [side, content].filter((child): child is Box => visible.includes(child as Box));
    if (side) measureAt(side, box, this.widths.width, height);
    if (content) measureAt(content, box, width - (this.mode === Embed ? this.reach : 0), height);
  }

  place(box: Box): void {
    // Not in `measure`, which a parent may call with several widths.
    this.setOpen(inEffect(this).showSideBar);
    const { reach, isLeft } = this;
    for (const child of box.shown) {
      const contentStart = this.mode === SideBarContainerType.Overlay ? 0 : reach;
      const start = child === this.side ? reach - this.thickness - this.widths.width : contentStart;
      child.moveTo(box.frame.left + (isLeft ? start : box.inner(X) - start - child.outer(X)), box.frame.top);
    }
  }

  override paintContent(element: HTMLElement): void {
    const { box, reach, thickness, isLeft, side } = this;
    if (side) {
      setParked(nodeOfBox(side), this.share === 0 && !this.isOpen);
      // It comes first in reading order, and yet lies over the content.
      nodeOfBox(side).element?.toggleAttribute('data-side-bar', true);
    }
    this.paintButton(element);
    this.splitter ??= new Splitter(element, (width, wanted) => {
      if (wanted < width - HIDE_DISTANCE && this.props.autoHide !== false) this.commit('showSideBar', false);
      else this.commit('sideBarWidth', width);
    });
    const x = box.frame.left + (isLeft ? reach - thickness : box.inner(X) - reach);
    const split = { ...this.widths, x, thickness, look: this.props.divider, paneIsLeft: isLeft };
    this.splitter.paint(box, this.share > 0 ? split : undefined);
  }

  private paintButton(element: HTMLElement): void {
    const { box, props } = this;
    const size = target.api < 10 ? 32 : 24;
    const {
      left = 16,
      top = 48,
      width = size,
      height = size,
      ...icons
    } = props.controlButton ?? parseButton({});
    const button = (this.button ??= addButton(element, 'side-bar-button', () =>
      this.commit('showSideBar', !this.isOpen),
    ));
    button.hidden = props.showControlButton === false;
    button.disabled = !this.isEnabled;
    button.ariaLabel = 'Side bar';
    button.ariaExpanded = String(this.isOpen);
    const resting = this.isOpen ? icons.shown : icons.hidden;
    setIcon(button, (this.glide.isRunning ? icons.switching : undefined) ?? resting ?? ICON);
    const x = this.isLeft ? left : box.inner(X) - left - width;
    placeElement(button, box, [box.frame.left + x, box.frame.top + top, width, height]);
  }
}

export interface SideBarContainerAttribute extends ComponentMethods<
  typeof attributes,
  SideBarContainerAttribute
> {}

interface SideBarContainerInterface {
  (children?: Children): SideBarContainerAttribute;
  (type: Reactive<SideBarContainerType | undefined>, children?: Children): SideBarContainerAttribute;
}

/** A side bar that opens and closes, which is the first child, and the content, which is the second. */
export const SideBarContainer = defineComponent<SideBarContainerInterface>({
  name: 'SideBarContainer',
  options,
  primary: 'type',
  attributes,
  node: SideBarNode,
  children: true,
  css: `${ICON_BUTTON_CSS}${SPLITTER_CSS}
.ark-side-bar-container{overflow:clip;isolation:isolate}
.ark[data-side-bar]{z-index:1}
.ark-side-bar-button{z-index:3}
.ark-side-bar-button .ark-icon{width:100%;height:100%}`,
});
