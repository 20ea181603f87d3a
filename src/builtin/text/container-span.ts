import { Box, type LayoutAlgorithm } from '../../layout/box.ts';
import { X, Y, type Constraint, type Dim } from '../../layout/constraint.ts';
import { ArkNode } from '../../node/node.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Children } from '../define.ts';
import { measureInline, needsBox, remeasureText, type InlineNode } from './inline.ts';
import { inheritedRun, spanAttributes } from './span.ts';

class ContainerSpanNode extends ArkNode implements InlineNode, LayoutAlgorithm {
  private spans: InlineNode[] = [];

  override childrenChanged(): void {
    super.childrenChanged();
    remeasureText(this);
  }

  measure(box: Box, own: Constraint): void {
    this.spans = measureInline(box, own);
    // The line gives the spans their room, so this only tells the Text when a picture's size has changed.
    const [width, height] = [X, Y].map((dim) =>
      box.shown.reduce((sum, span) => sum + span.outer(dim as Dim), 0),
    );
    box.setSize(width, height);
  }

  override createElement(): HTMLElement {
    return super.createElement('span');
  }

  standIn(): HTMLElement {
    const element = document.createElement('span');
    element.append(...this.spans.map((span) => span.standIn()));
    return element;
  }
}

export interface ContainerSpanAttribute extends ComponentMethods<
  typeof spanAttributes,
  ContainerSpanAttribute
> {}

/** Gives several Spans and ImageSpans of a Text one background. */
export const ContainerSpan = defineComponent<(spans?: Children) => ContainerSpanAttribute>({
  name: 'ContainerSpan',
  attributes: spanAttributes,
  initials: inheritedRun(),
  ignores: needsBox,
  node: ContainerSpanNode,
  children: true,
  inline: true,
  css: '.ark-container-span{position:static}',
});
