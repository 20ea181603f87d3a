import * as missing from '../../sdk/missing.generated.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { createDragAction, executeDrag, getDragPreview } from './controller.ts';

export const getDragController = () =>
  addStandIns({ executeDrag, createDragAction, getDragPreview }, missing.DragController);
