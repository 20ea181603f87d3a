import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mdiArrowLeft, mdiHeart, mdiMicrophoneOutline, mdiSquareRoundedOutline } from '@mdi/js';
import { systemMediaModule } from '../../src/tooling/system-media.ts';

test('a system icon is a stand-in of the same meaning, or a placeholder', () => {
  const icons = {
    'sys.media.ohos_ic_public_voice': mdiMicrophoneOutline,
    'sys.media.ohos_ic_public_arrow_left': mdiArrowLeft,
    'sys.symbol.heart_fill': mdiHeart,
    'sys.media.unheard_of': mdiSquareRoundedOutline,
  };
  for (const [name, path] of Object.entries(icons))
    assert.ok(systemMediaModule(name).includes(encodeURIComponent(path)), name);
});
