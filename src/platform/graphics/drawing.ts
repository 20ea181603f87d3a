export * from '../../graphics/drawing/index.ts';
