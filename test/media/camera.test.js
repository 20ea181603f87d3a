import { expect } from 'chai';
import { camera, XComponent, XComponentController } from 'ararat';
import { needing } from '../support/abilities.js';
import { afterTest, cdp, show } from '../support/page.js';
import { untilColors } from './support.js';

async function answer(setting) {
  await cdp('Browser.setPermission', { permission: { name: 'camera' }, setting });
  afterTest(() => cdp('Browser.resetPermissions', {}));
}

needing('a camera').describe('The camera', () => {
  const manager = camera.getCameraManager();
  const [device] = manager.getSupportedCameras();

  it('shows a preview on a surface until it is released', async () => {
    await answer('granted');
    const controller = new XComponentController();
    await show(() => XComponent({ controller }).width(160).height(120));
    const profile = manager.getSupportedOutputCapability(device).previewProfiles.at(-1);
    const preview = manager.createPreviewOutput(profile, controller.getXComponentSurfaceId());
    const log = [];
    for (const event of ['frameStart', 'frameEnd']) preview.on(event, () => log.push(event));
    const input = manager.createCameraInput(device);
    const session = manager.createSession(camera.SceneMode.NORMAL_PHOTO);
    await input.open();
    session.beginConfig();
    session.addInput(input);
    session.addOutput(preview);
    expect(await session.start().catch(({ code }) => code)).to.equal(7400103);
    await session.commitConfig();
    await session.start();
    // Chromium's test picture has a green ground.
    await untilColors([[155, 115]], '010');
    const [track] = document.querySelector('video').srcObject.getTracks();
    await session.release();
    await untilColors([[155, 115]], '000');
    expect([log, track.readyState]).to.eql([['frameStart', 'frameEnd'], 'ended']);
  });

  it("gives the SDK's error when the user refuses", async () => {
    await answer('denied');
    const error = await manager
      .createCameraInput(device)
      .open()
      .catch((failure) => failure);
    expect(error.code).to.equal(camera.CameraErrorCode.DEVICE_DISABLED);
  });
});
