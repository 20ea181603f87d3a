// Hot swapping under Vite's dev server.
import { relative } from 'node:path';
import type { Environment, Plugin } from 'vite';
import { isUsers, ownFile, toId } from '../files.ts';
import { instrument } from './instrument.ts';

export const HOT_CLIENT = ownFile('src/tooling/client/hot/index');

const UPDATES = ownFile('src/tooling/client/vite-updates');

export const hasHotUpdates = ({ command, consumer, server }: Environment['config']): boolean =>
  command === 'serve' && consumer === 'client' && server.hmr !== false;

/** Other modules, such as another framework's components, keep the updates that their own plugins give them. */
export function viteHotPlugin(root: string, isArkTS: (id: string) => boolean): Plugin {
  return {
    name: 'ararat:hot',
    transform(code, id) {
      const isScript = isUsers(id) && /\.m?[tj]s$/.test(id) && !/\.stories\.\w+$/.test(id);
      if (!isArkTS(id) && (!isScript || !/ararat|@ohos|@kit/.test(code) || code.includes('import.meta.hot')))
        return undefined;
      const file = toId(relative(root, id));
      const result = instrument(code, file, file, HOT_CLIENT);
      if (!result || !(result.usesArarat || isArkTS(id))) return undefined;
      return {
        code: `${result.code}\nimport.meta.hot.accept(); import ${JSON.stringify(UPDATES)};`,
        map: result.map,
      };
    },
  };
}
