import { message, type Message } from '../values/report.ts';

export const noRenderer = (reason: string): Message =>
  message(
    'no_renderer',
    `This cannot be drawn: ${reason}.`,
    'It needs WebGL 2; the rest of the page runs without it.',
  );

export const tooLarge = (limit: number): Message =>
  message(
    'drawing_too_large',
    `A drawing is more than ${limit} px across, and is cut off there.`,
    'Split it among several FrameNodes.',
  );

export const notARenderNode = (): Message =>
  message('not_a_render_node', 'Expected a RenderNode.', 'Pass the node itself.');

export const disposedRenderNode = (): Message =>
  message('node_disposed', 'The RenderNode has been disposed.', 'Make a new one.');

export const secondParent = (): Message =>
  message(
    'node_has_parent',
    'The RenderNode already has a parent, and a node shows in one place only.',
    'Remove it there first.',
  );

export const cycle = (): Message =>
  message('node_cycle', 'The RenderNode would be inside itself.', 'Add it to a node outside its subtree.');

export const badPath = (commands: unknown): Message =>
  message('bad_path', `${JSON.stringify(commands)} is not SVG path data.`, 'The shape was left as it was.');

export const surfaceDestroyed = (id: string): Message =>
  message(
    'surface_destroyed',
    `Surface ${id} does not exist, or has been destroyed.`,
    'Use a surface between its created and destroyed callbacks.',
  );

export const secondProducer = (present: string): Message =>
  message(
    'surface_in_use',
    `The surface already has a producer, ${present}.`,
    'Call disconnect() before giving it another.',
  );

export const badSize = (width: unknown, height: unknown): Message =>
  message('surface_size', `${String(width)} by ${String(height)} is not a size.`, 'Give px above 0.');

export const mediaFailed = (detail: string): Message =>
  message('surface_media', `The surface cannot play its media: ${detail}.`, 'Check its address and format.');
