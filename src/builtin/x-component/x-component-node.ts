import { NodeRenderType, type RenderOptions } from '../../custom-node/builder-node.ts';
import { FrameNode } from '../../custom-node/frame-node.ts';
import { bindHandle, nodeBehind } from '../../custom-node/handles.ts';
import { showOnSurface } from '../../custom-node/texture.ts';
import { listen } from '../../node/listeners.ts';
import type { UIContext } from '../../view/ui-context.ts';
import { applyArguments } from '../define.ts';
import type { XComponentType } from './attributes.ts';
import { XComponent } from './x-component.ts';

/** An XComponent as a FrameNode. Newer code uses `typeNode.createNode(context, 'XComponent')`. */
export class XComponentNode extends FrameNode {
  readonly #surfaceId: string | undefined;

  constructor(
    uiContext: UIContext,
    options: RenderOptions,
    id: string,
    type: XComponentType,
    libraryName?: string,
  ) {
    super(uiContext);
    nodeBehind(this)?.dispose();
    const node = XComponent.nodeType.create(null);
    bindHandle(this, node, 'own');
    applyArguments(node, [{ id, type, libraryname: libraryName }]);
    const size = options?.selfIdealSize;
    if (size) this.commonAttribute.width(`${size.width}px`).height(`${size.height}px`);
    listen(node, 'onLoad', XComponentNode, (context?: object) => this.onCreate(context));
    listen(node, 'onDestroy', XComponentNode, () => this.onDestroy());
    this.#surfaceId = options?.surfaceId;
    if (options?.type) this.changeRenderType(options.type);
  }

  /** Override it to hear that the surface is ready. It gets what the module named by `libraryName` exports. */
  onCreate(_event?: object): void {}

  onDestroy(): void {}

  /** False if the node is disposed, or is to be a texture and was given no `surfaceId`. */
  changeRenderType(type: NodeRenderType): boolean {
    const node = nodeBehind(this);
    const isTexture = type === NodeRenderType.RENDER_TYPE_TEXTURE;
    if (!node || (isTexture && !this.#surfaceId)) return false;
    showOnSurface(node, isTexture ? this.#surfaceId : undefined);
    return true;
  }
}
