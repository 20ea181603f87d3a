import { signal } from '@preact/signals-core';
import type { LayoutAlgorithm } from '../../layout/box.ts';
import { stackLayout } from '../../layout/stack.ts';
import { inDraw } from '../../node/frame.ts';
import { FOCUSABLE } from '../../node/input/semantics.ts';
import { NodeType } from '../../node/node-type.ts';
import { ArkNode } from '../../node/node.ts';
import { walk } from '../../node/screen.ts';
import { theme } from '../../node/stylesheet.ts';
import { FlexAlign, VerticalAlign } from '../../values/enums/layout.ts';
import { ImageFit } from '../../values/enums/paint.ts';
import { FontWeight, TextAlign, TextOverflow } from '../../values/enums/text.ts';
import { colorModeHere } from '../../values/reading.ts';
import { commonAttributes } from '../../view/common.ts';
import { Image } from '../image/image.ts';
import { Column, Row } from '../linear/linear.ts';
import { buildLate } from '../shared/inner-nodes.ts';
import { Text } from '../text/text.ts';
import { LayoutMode, SelectedMode, type TabLook } from './styles.ts';

const tabType = /* @__PURE__ */ new NodeType({
  name: 'Tab',
  attributes: commonAttributes,
  layout: stackLayout as LayoutAlgorithm,
  role: 'tab',
  unnamed: true,
});

export const TAB_CSS = `
.ark-tab{cursor:pointer;user-select:none;--ark-tab-text:${theme.hint}}
.ark-tab[aria-selected=true]{--ark-tab-text:${theme.brand}}
.ark-tab[aria-selected=true][data-board]{--ark-tab-text:${theme.onBrand}}
.ark-tab:not([data-custom]) .ark-text{color:var(--ark-tab-text)}
.ark-tab[aria-selected=true][data-board]>*{background:${theme.brand}}
.ark.ark-tab:focus-visible{outline-offset:-2px;border-radius:8px}`;

/** An SVG icon is tinted through an attribute, which cannot take the theme's CSS. */
function iconColor(selected: boolean): string {
  if (colorModeHere() === 'dark') return selected ? '#317af7' : '#66ffffff';
  return selected ? '#007dff' : '#66182431';
}

/** One item of a tab bar. */
export class TabNode extends ArkNode {
  look: TabLook | undefined;
  private readonly chosen = signal(false);

  constructor(bar: ArkNode, onClick: () => void) {
    super(tabType, bar);
    this.setProp('onClick', onClick);
  }

  /** The bar gives it its role and keys, so `onClick` must not make it a button. */
  override get isNativeControl(): boolean {
    return true;
  }

  get hasUnderline(): boolean {
    const { kind, icon, selectedMode } = this.look ?? {};
    return (kind === 'sub' || (kind === 'plain' && !icon)) && selectedMode !== SelectedMode.BOARD;
  }

  /** The Text of a tab that is not custom. */
  get label(): ArkNode | undefined {
    let label: ArkNode | undefined;
    walk(this, (node) => (label = node.type === Text.nodeType ? node : label));
    return label;
  }

  update(look: TabLook | undefined, selected: boolean): void {
    if (selected !== this.chosen.peek()) this.invalidateContent();
    this.chosen.value = selected;
    this.setProp('tabIndex', selected ? 0 : -1);
    if (look === this.look) return;
    this.look = look;
    this.setProp('id', look?.id);
    this.disposeChildren();
    if (look) buildLate(this, look.builder ?? (() => this.build(look)));
  }

  /** Does what a click would, which is to run the builder's own `onClick` if it has one. */
  activate(): void {
    (this.element?.querySelector<HTMLElement>('[role=button]') ?? this.element)?.click();
  }

  private build(look: TabLook): void {
    const { chosen } = this;
    const { kind, icon, iconColors, label = {}, verticalAlign = VerticalAlign.Center } = look;
    const isBoard = look.selectedMode === SelectedMode.BOARD;
    const sideBySide = look.layoutMode === LayoutMode.HORIZONTAL;
    const content = (): void => {
      if (icon) {
        const image = Image(icon).width(24).height(24).objectFit(ImageFit.Contain).accessibilityLevel('no');
        if (kind === 'bottom') {
          image.fillColor(
            () => iconColors?.[chosen.value ? 'selectedColor' : 'unselectedColor'] ?? iconColor(chosen.value),
          );
        }
      }
      if (look.text === undefined) return;
      const isSmall = kind === 'bottom' || icon !== undefined;
      Text(look.text)
        .fontSize(label.font?.size ?? (isSmall ? (sideBySide ? 12 : 10) : 16))
        .fontWeight(
          () => label.font?.weight ?? (isSmall || chosen.value ? FontWeight.Medium : FontWeight.Normal),
        )
        .fontFamily(label.font?.family)
        .fontStyle(label.font?.style)
        .fontColor(() => (chosen.value ? label.selectedColor : label.unselectedColor))
        .textAlign(TextAlign.Center)
        .maxLines(label.maxLines ?? 1)
        .textOverflow({ overflow: label.overflow ?? TextOverflow.Ellipsis })
        .minFontSize(label.minFontSize)
        .maxFontSize(label.maxFontSize)
        .heightAdaptivePolicy(label.heightAdaptivePolicy);
    };
    const group = sideBySide
      ? Row({ space: 8 }, content).alignItems(verticalAlign)
      : Column({ space: 2 }, content).justifyContent(
          verticalAlign === VerticalAlign.Center
            ? FlexAlign.Center
            : verticalAlign === VerticalAlign.Top
              ? FlexAlign.Start
              : FlexAlign.End,
        );
    const side = isBoard ? 16 : kind === 'bottom' ? 4 : 8;
    group.padding(look.padding ?? { left: side, right: side, top: isBoard ? 8 : 0, bottom: isBoard ? 8 : 0 });
    if (verticalAlign !== VerticalAlign.Center) group.height('100%');
    if (isBoard) group.borderRadius(look.board?.borderRadius ?? 8);
  }

  override paintContent(element: HTMLElement): void {
    element.ariaSelected = String(this.chosen.peek());
    element.toggleAttribute('data-custom', this.look?.kind === 'custom');
    element.toggleAttribute('data-board', this.look?.selectedMode === SelectedMode.BOARD);
    // The bar is one stop for the Tab key, whatever the builders put in it.
    inDraw(() => element.querySelectorAll<HTMLElement>(FOCUSABLE).forEach((inner) => (inner.tabIndex = -1)));
  }
}
