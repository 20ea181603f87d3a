import type { BuiltContent } from '../../custom-node/content.ts';
import { MAX_SIDE, type PixelMap } from '../../graphics/pixel-map.ts';
import * as missing from '../../sdk/missing.generated.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import type { SnapshotOptions } from './capture.ts';
import { createFromBuilder, get } from './component-snapshot.ts';
import { ofContent, ofShown, type Timing } from './subjects.ts';

export function getComponentSnapshot() {
  const snapshots = {
    get,
    createFromBuilder,
    getWithUniqueId: (uniqueId: number, options?: SnapshotOptions): Promise<PixelMap> =>
      ofShown('getWithUniqueId', Number(uniqueId), options),
    createFromComponent: (content: BuiltContent, ...timing: Timing): Promise<PixelMap> =>
      ofContent(content, timing),
    getSizeLimitation: () => ({ maxWidth: MAX_SIDE, maxHeight: MAX_SIDE }),
  };
  return addStandIns(snapshots, missing.ComponentSnapshot);
}
