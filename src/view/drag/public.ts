export type { DragItemInfo, DragPreviewOptions } from './attributes.ts';
export type { DragEvent } from './drag-event.ts';
export type { ItemDragInfo } from './item-attributes.ts';
