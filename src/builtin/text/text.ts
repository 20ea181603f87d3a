import { innerConstraint } from '../../layout/box-model.ts';
import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { hug, insetSum, X, Y, type Constraint } from '../../layout/constraint.ts';
import { alignmentShare } from '../../layout/stack.ts';
import {
  attribute,
  MEASURE,
  MEASURE_ANIMATED,
  remeasure,
  repaintContent,
  type PropsOf,
} from '../../node/attribute.ts';
import { parseAlignment } from '../../node/attributes/layout.ts';
import { inEffect, UNSET } from '../../node/initial.ts';
import type { ArkNode } from '../../node/node.ts';
import { theme } from '../../node/stylesheet.ts';
import type { Reactive } from '../../state/live.ts';
import { TAKEN_BY, TEXT_CONTENT } from '../../text/content.ts';
import type { TextContent, TextFrame, TextSource, TextView } from '../../text/content.ts';
import { fitText } from '../../text/fit.ts';
import { TEXT_ALIGNS, type RichText } from '../../text/paragraph.ts';
import { TEXT_RESET } from '../../text/style.ts';
import type { StyledString } from '../../text/styled/styled-string.ts';
import { Alignment } from '../../values/enums/layout.ts';
import {
  CopyOptions,
  TextAlign,
  TextHeightAdaptivePolicy,
  TextOverflow,
  WordBreak,
} from '../../values/enums/text.ts';
import { parseNonNegativeVp, parseVp } from '../../values/length.ts';
import { parseBoolean, parseNonNegativeNumber, parseText } from '../../values/parse.ts';
import type { ResourceStr } from '../../values/resource.ts';
import { converted, either, enumOf, fields, only, opaque, partOfEnum, several } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Children } from '../define.ts';
import type { TextController } from './controller.ts';
import { runAttributes } from './run-attributes.ts';
import { measureInline } from './inline.ts';
import { LabelNode } from './label-node.ts';
import { selectionAttributes } from './selection.ts';
import { hostOf } from './text-host.ts';

export function paintTextAlign(_node: ArkNode, { style }: HTMLElement, align: TextAlign | undefined): void {
  style.textAlign = align === undefined ? '' : TEXT_ALIGNS[align];
}

export function paintCopyOption(
  _node: ArkNode,
  { style }: HTMLElement,
  option: CopyOptions | undefined,
): void {
  style.userSelect = option === undefined ? '' : option === CopyOptions.None ? 'none' : 'text';
}

function paintAlign(_node: ArkNode, { style }: HTMLElement, align: Alignment | undefined): void {
  style.alignContent = ['start', '', 'end'][alignmentShare(align ?? Alignment.Center, Y, false) * 2];
}

function paintBaselineOffset(_node: ArkNode, { style }: HTMLElement, offset: number | undefined): void {
  style.translate = offset ? `0 ${-offset}px` : '';
}

const overflow = partOfEnum('TextOverflow', TextOverflow, { MARQUEE: 'Clip' });

/** ArkUI wraps the value in an object. The bare value is taken too, so that HTML can say `ellipsis`. */
export const parseOverflow = either(
  overflow,
  converted(fields({ overflow }), (options) => options.overflow),
);

export function parseMaxLines(input: number | undefined): number | undefined {
  const lines = parseNonNegativeNumber(input);
  return lines === undefined || lines === Infinity ? undefined : Math.trunc(lines);
}

/** A browser lets a selection be dragged unless it is told otherwise. */
function paintDraggable(_node: ArkNode, element: HTMLElement, draggable: boolean | undefined): void {
  element.ondragstart = draggable === false ? () => false : null;
}

function parseSource<Source extends TextSource>(source: Source | undefined): TextContent | undefined {
  return source?.[TEXT_CONTENT]?.();
}

interface Controlled {
  readonly controller: TextController;
  readonly content: TextContent | undefined;
}

function parseController(controller: TextController | undefined): Controlled | undefined {
  return controller && { controller, content: parseSource(controller) };
}

function takeController(node: ArkNode, value: Controlled | undefined): void {
  value?.controller[TAKEN_BY]?.(node);
  remeasure(node);
}

const options = {
  /** The text. It is not shown when there are child spans. */
  content: attribute(parseText, '', MEASURE),
  /** Shows the styled string that the controller is given. */
  controller: attribute(opaque(parseController), UNSET, { changed: takeController }),
};

const attributes = {
  ...runAttributes,
  ...selectionAttributes,
  /** Shown, as it is when it is set, in place of the text and any child spans. */
  styledString: attribute(opaque(parseSource<StyledString>), UNSET, MEASURE),
  /** Whether selected text can be dragged. Unlike on a device, it can by default. */
  draggable: attribute(parseBoolean, true, { paint: paintDraggable }),
  /** Where each line sits between the left and right edges. */
  textAlign: attribute(enumOf(TextAlign), TextAlign.Start, {
    changed: repaintContent,
    paint: paintTextAlign,
  }),
  /** Where the text sits between the top and bottom edges.  */
  align: attribute(parseAlignment, Alignment.Center, { changed: remeasure, paint: paintAlign }),
  /** The most lines that are shown. */
  maxLines: attribute(parseMaxLines, Infinity, MEASURE),
  /** How text past `maxLines` is cut off. */
  textOverflow: attribute(parseOverflow, { overflow: TextOverflow.Clip }, MEASURE),
  /** Where a line may break. */
  wordBreak: attribute(enumOf(WordBreak), WordBreak.BREAK_WORD, MEASURE),
  /** The indent of the first line. */
  textIndent: attribute(parseVp, 0, MEASURE_ANIMATED),
  /** Room added to each line. */
  lineSpacing: attribute(
    several([parseNonNegativeVp, fields({ onlyBetweenLines: only<boolean>(false) })], (spacing) => spacing),
    0,
    MEASURE_ANIMATED,
  ),
  /** Raises the text. */
  baselineOffset: attribute(parseVp, 0, { paint: paintBaselineOffset, animatable: true }),
  /** With `maxFontSize`, lets the size shrink until the text fits. */
  minFontSize: attribute(parseNonNegativeVp, 0, MEASURE),
  /** With `minFontSize`, the size that is tried first. */
  maxFontSize: attribute(parseNonNegativeVp, 0, MEASURE),
  /** What gives way first when the text does not fit. */
  heightAdaptivePolicy: attribute(
    enumOf(TextHeightAdaptivePolicy),
    TextHeightAdaptivePolicy.MAX_LINES_FIRST,
    MEASURE,
  ),
  /** None keeps the text from being selected. Unlike on a device, it is selectable by default. */
  copyOption: attribute(enumOf(CopyOptions), CopyOptions.LocalDevice, { paint: paintCopyOption }),
};

export class TextNode
  extends LabelNode<PropsOf<typeof options & typeof attributes>>
  implements LayoutAlgorithm
{
  styled: { readonly content: TextContent; readonly view: TextView } | undefined;

  override get container(): HTMLElement | null {
    return this.linesElement ?? this.element;
  }

  private styledView(box: Box): TextView | undefined {
    const content = this.props.styledString ?? this.props.controller?.content;
    if (content !== this.styled?.content) {
      this.styled?.view.dispose();
      this.styled = content && { content, view: content(hostOf(this)) };
    }
    if (content) box.shown = [];
    return this.styled?.view;
  }

  /** How far below the padding the text starts, in a box `height` high. */
  private roomAbove(height: number): number {
    const free = Math.max(0, height - this.layout.height - insetSum(this.box.frame, Y));
    return free * alignmentShare(inEffect(this).align, Y, false);
  }

  private measureSpans(box: Box, inner: Constraint): RichText | undefined {
    if (this.children.length === 0 && box.shown.length === 0) return undefined;
    const spans = measureInline(box, inner);
    return spans.length > 0 ? (parent) => parent.append(...spans.map((span) => span.standIn())) : undefined;
  }

  measure(box: Box, own: Constraint): void {
    const inner = innerConstraint(own, box.frame);
    const spans = this.styledView(box) ?? this.measureSpans(box, inner);
    this.text = spans ? '' : (this.props.content ?? '');
    const { style, layout } = fitText(spans ?? this.shownText, this.props, inner[X].max, inner[Y].max);
    this.style = style;
    this.layout = layout;
    const height = hug(own[Y], layout.height + insetSum(box.frame, Y));
    box.setSize(
      hug(own[X], layout.width + insetSum(box.frame, X)),
      height,
      box.frame.top + this.roomAbove(height) + layout.baseline,
    );
  }

  get textFrame(): TextFrame {
    const { box, layout } = this;
    return {
      left: box.padding.left,
      top: box.padding.top + this.roomAbove(box.height),
      textWidth: Math.max(box.inner(X), layout.width),
      width: box.width - insetSum(box.border, X),
      height: box.height - insetSum(box.border, Y),
      rtl: box.rtl,
    };
  }

  override paintContent(element: HTMLElement): void {
    super.paintContent(element);
    this.styled?.view.paint(element, this.style, this.layout, this.textFrame);
    if (this.box.rtl || element.dir) element.dir = this.box.rtl ? 'rtl' : 'ltr';
  }

  override dispose(): void {
    this.styled?.view.dispose();
    super.dispose();
  }
}

export interface TextOptions {
  controller: TextController;
}

export interface TextAttribute extends ComponentMethods<typeof attributes, TextAttribute> {}

export interface TextInterface {
  (content?: Reactive<ResourceStr | number | undefined>, spans?: Children): TextAttribute;
  (
    content: Reactive<ResourceStr | number | undefined>,
    options: TextOptions,
    spans?: Children,
  ): TextAttribute;
  (spans: Children): TextAttribute;
}

/** Shows text, wrapped to the room it has. Child Spans and ImageSpans mix styles and pictures. */
export const Text = defineComponent<TextInterface>({
  name: 'Text',
  options,
  primary: 'content',
  attributes,
  node: TextNode,
  children: 'or-label',
  css: `.ark-text{${TEXT_RESET}color:${theme.text};white-space:pre;text-align:start;align-content:center}`,
});
