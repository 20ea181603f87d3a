// What a snapshot is taken of: a component on screen, or content that is laid out for it alone.
import { contentNode, type BuiltContent } from '../../custom-node/content.ts';
import { attach, detachAll } from '../../custom-node/hosting.ts';
import { findByUniqueId } from '../../custom-node/search.ts';
import type { PixelMap } from '../../graphics/pixel-map.ts';
import { limits } from '../../layout/constraint.ts';
import { buildInto, outsideBuild } from '../../node/cursor.ts';
import { renderFrame } from '../../node/frame.ts';
import { childNodes, type ArkNode } from '../../node/node.ts';
import { RootNode } from '../../node/root.ts';
import { roots } from '../../node/screen.ts';
import type { CustomBuilder } from '../../node/slot.ts';
import { adoptStyles } from '../../node/stylesheet.ts';
import { runningOwner } from '../../state/owner.ts';
import { checkArguments, fields, keep, plain } from '../../values/takes.ts';
import { nodeWithId } from '../inspector/nodes.ts';
import { capture, type SnapshotOptions } from './capture.ts';
import { fail, imageNotReady, notABuilder, notShown } from './messages.ts';

const INVALID = 100001;
const IMAGE_NOT_READY = 160001;
const USUAL_DELAY_MS = 300;

const knownOptions = /* @__PURE__ */ fields({
  scale: plain<number>,
  waitUntilRenderFinished: plain<boolean>,
  region: keep,
});

/** Lets the caller's own frame or handler end, and then draws what it has changed. */
async function upToDate(call: string, options: SnapshotOptions | undefined): Promise<void> {
  checkArguments(`componentSnapshot.${call}`, knownOptions, [options]);
  await Promise.resolve();
  renderFrame();
}

export async function ofShown(
  call: string,
  id: string | number,
  options?: SnapshotOptions,
): Promise<PixelMap> {
  await upToDate(call, options);
  const node = typeof id === 'number' ? findByUniqueId(roots, id) : nodeWithId(id);
  if (!node?.element?.isConnected) fail(notShown(id), `componentSnapshot.${call}`, INVALID);
  return capture(node, node.element, options);
}

export type Timing = [delay?: number, checkImageStatus?: boolean, options?: SnapshotOptions];

/** Lays content out in the window's room, out of sight, for as long as its picture takes. */
async function offScreen(
  call: string,
  fill: (root: RootNode) => void,
  [delay, checksImages, options]: Timing,
): Promise<PixelMap> {
  const root = new RootNode(undefined, runningOwner());
  const host = document.body.appendChild(Object.assign(document.createElement('div'), { inert: true }));
  host.style.cssText = 'position:fixed;top:0;left:0;width:0;height:0;overflow:clip';
  try {
    adoptStyles(host);
    fill(root);
    root.resize([limits(0, innerWidth, innerWidth), limits(0, innerHeight, innerHeight)]);
    host.append(root.paint());
    await new Promise((resolve) =>
      setTimeout(resolve, delay !== undefined && delay >= 0 ? delay : USUAL_DELAY_MS),
    );
    await upToDate(call, options);
    const node: ArkNode | undefined = childNodes(root)[0];
    if (!node?.element) fail(notABuilder(), `componentSnapshot.${call}`, INVALID);
    if (
      checksImages &&
      [...host.querySelectorAll('img')].some((image) => !image.complete || image.naturalWidth === 0)
    )
      fail(imageNotReady(), `componentSnapshot.${call}`, IMAGE_NOT_READY);
    return await capture(node, node.element, options);
  } finally {
    if (call === 'createFromComponent') detachAll(root, call);
    root.dispose();
    host.remove();
  }
}

export function ofContent(content: BuiltContent, timing: Timing): Promise<PixelMap> {
  const call = 'createFromComponent';
  const fill = (root: RootNode): void => {
    const node = contentNode(content, call);
    if (node) attach(root, node, call);
  };
  return offScreen(call, fill, timing);
}

export function ofBuilder(builder: CustomBuilder, timing: Timing): Promise<PixelMap> {
  const fill = (root: RootNode): void => {
    if (typeof builder === 'function') outsideBuild(() => buildInto(root, builder));
  };
  return offScreen('createFromBuilder', fill, timing);
}
