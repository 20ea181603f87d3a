export type * from '../../graphics/drawing/common2d.ts';
