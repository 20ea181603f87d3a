import { expect } from 'chai';
import { Column, NodeContainer, Text, XComponent, XComponentController } from 'ararat';
import { getSurface } from 'ararat/native';
import { byId, show, takeProblems } from '../support/page.js';
import { box, Holder, RED } from './support.js';

const { getContext } = HTMLCanvasElement.prototype;
HTMLCanvasElement.prototype.getContext = function (type, options) {
  return type === '2d' ? getContext.call(this, type, options) : null;
};

it('says why nothing is drawn without WebGL, and runs the rest of the page', async () => {
  const given = {};
  const surface = (id, take) => {
    const controller = new XComponentController();
    controller.onSurfaceCreated = async (surfaceId) => (given[id] = await take(getSurface(surfaceId)));
    XComponent({ controller }).id(id).height(50);
  };
  await show(() =>
    Column(() => {
      NodeContainer(new Holder(box(0, 0, 200, 50, RED))).id('nodes');
      surface('raw', (made) => made.getWebGLContext());
      surface('stage', (made) => made.getStage());
      Text('Still here').id('rest');
    }),
  );
  for (const id of ['nodes', 'raw', 'stage'])
    expect(byId(id).textContent, id).to.include('WebGL 2 is not available');
  expect(given).to.eql({ raw: null, stage: null });
  expect(byId('rest').textContent).to.equal('Still here');
  expect(takeProblems().join()).to.include('WebGL 2 is not available');
});
