// The declarations of drag and drop. Its code loads when a node first takes part.
import { attribute, event, takingFunction, type PropsOf } from '../../node/attribute.ts';
import { UNSET } from '../../node/initial.ts';
import type { ArkNode } from '../../node/node.ts';
import { loadedOnUse } from '../../node/on-use.ts';
import { parseBuilder, type CustomBuilder } from '../../node/slot.ts';
import { DragPreviewMode, type PreDragStatus } from '../../values/enums/drag.ts';
import { parseBoolean, parseText } from '../../values/parse.ts';
import type { Picture } from '../../values/picture.ts';
import {
  callback,
  either,
  fields,
  keep,
  like,
  listOf,
  only,
  partOfEnum,
  plain,
  several,
} from '../../values/takes.ts';
import type { InputOf } from '../../values/takes.ts';
import type { DragEvent } from './drag-event.ts';

export interface DragItemInfo {
  readonly pixelMap?: Picture | undefined;
  readonly builder?: CustomBuilder | undefined;
  /** It reaches the targets in their `extraParams`. */
  readonly extraInfo?: string | undefined;
}

/** `extraParams` is JSON, with the source's `extraInfo`, and for a List `selectedIndex` and `insertIndex`. */
type DragHandler<Result = void> = (event: DragEvent, extraParams: string) => Result;

const mode = /* @__PURE__ */ partOfEnum('DragPreviewMode', DragPreviewMode, {
  ENABLE_MULTI_TILE_EFFECT: 'AUTO',
  ENABLE_TOUCH_POINT_CALCULATION_BASED_ON_FINAL_PREVIEW: 'AUTO',
});

export const previewOptions = /* @__PURE__ */ fields({
  mode: /* @__PURE__ */ either(/* @__PURE__ */ listOf(mode), mode),
  /** A count to show in the preview's corner. */
  numberBadge: plain<boolean | number>,
});

export interface DragPreviewOptions extends InputOf<typeof previewOptions> {}

const interactionOptions = /* @__PURE__ */ fields({
  /** Whether a Scroll, List or Grid scrolls while the drag rests near its edge. It does by default. */
  enableEdgeAutoScroll: parseBoolean,
  isLiftingDisabled: parseBoolean,
  isMultiSelectionEnabled: /* @__PURE__ */ only<boolean>(false),
  defaultAnimationBeforeLifting: /* @__PURE__ */ only<boolean>(false),
  enableHapticFeedback: /* @__PURE__ */ only<boolean>(false),
});

const itemInfo = /* @__PURE__ */ fields({
  pixelMap: keep<Picture>,
  builder: parseBuilder,
  extraInfo: parseText,
});

const SOURCE = /* @__PURE__ */ loadedOnUse(() => import('./source.ts'));

export const dragAttributes = {
  /** The mouse has pulled at the node, or a finger has held it and moved. It may return the preview. */
  onDragStart: event<DragHandler<CustomBuilder | DragItemInfo | void>>(SOURCE),
  /** A drag has come over the node, which must have `onDrop` too. */
  onDragEnter: event<DragHandler>(),
  /** It moves over the node. */
  onDragMove: event<DragHandler>(),
  /** It has left the node. */
  onDragLeave: event<DragHandler>(),
  /** It was let go over the node. Text, links and files from outside the page count too. */
  onDrop: takingFunction(
    attribute(
      several([callback<DragHandler>, fields({ disableDataPrefetch: only<boolean>(false) })], (run) => run),
      UNSET,
      loadedOnUse(() => import('./from-outside.ts')),
    ),
  ),
  /** The drag that began on this node is over. `getResult()` says how. */
  onDragEnd: event<DragHandler>(),
  /** The steps of a finger's press before a drag. */
  onPreDrag: event<(status: PreDragStatus) => void>(),
  /** False keeps a node that has `onDragStart` from being dragged. */
  draggable: attribute(parseBoolean, (node: ArkNode) => 'onDragStart' in node.props),
  /** The types of data that may be dropped here. With null, none may. */
  allowDrop: attribute(
    like([listOf(parseText)], (types: readonly string[] | null | undefined) => types && [...types]),
    UNSET,
  ),
  /** What follows the pointer, in place of the node's own picture. A string is another node's `id`. */
  dragPreview: takingFunction(attribute(either(parseBuilder, itemInfo, parseText), UNSET)),
  /** How the preview looks, and how the drag behaves. */
  dragPreviewOptions: attribute(
    several([previewOptions, interactionOptions], (look, interaction) => ({ ...look, ...interaction })),
    UNSET,
  ),
};

export type DragNode = ArkNode<PropsOf<typeof dragAttributes>>;
