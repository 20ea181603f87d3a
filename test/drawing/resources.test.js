import { $r, getContext, image, OffscreenCanvas as ArkCanvas } from 'ararat';
import { expect } from 'chai';
import { addResources } from '../../src/platform/resources/table.ts';
import '../support/page.js';

it('decodes a media resource that is named by its id alone', async () => {
  addResources({ 'app.media.tile': { base: new ArkCanvas(3, 2).getContext('2d').toDataURL() } });
  const { id, bundleName, moduleName } = $r('app.media.tile');
  const bytes = await getContext().resourceManager.getMediaContent({ id, bundleName, moduleName });
  expect((await image.createImageSource(bytes.buffer).getImageInfo()).size).to.eql({ width: 3, height: 2 });
});
