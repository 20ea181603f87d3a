import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildSite, writeSite } from '../../src/tooling/site.ts';
import { etsPage, folderWith, host, open, shows } from './support.js';

const top = `import location from '@ohos.geoLocationManager';
import { geoLocationManager } from '@kit.LocationKit';
import { deviceInfo, emitter } from '@kit.BasicServicesKit';
import native from 'libentry.so';
import { price } from './api';`;
const shown =
  '[location.city, geoLocationManager.city, deviceInfo.brand, typeof emitter.on, native.add(1), price()]';

test('mocks replace system modules, kits, native libraries and files, and can import the real ones', async () => {
  const folder = folderWith({
    'Index.ets': etsPage(`Text(${shown}.join(' '))`, { top }),
    'api.ets': 'export function price(): number { return 4 }',
    'src/mock/mock-config.json5': {
      '@ohos.geoLocationManager': { source: 'src/mock/location.ts' },
      'libentry.so': { source: 'src/mock/location.ts' },
      'api.ets': { source: 'src/mock/api.ets' },
    },
    'src/mock/location.ts': "const city: string = 'Van'; export default { city }",
    'src/mock/api.ets': "import * as real from '../../api'; export const price = () => real.price() * 10",
  });
  const outside = folderWith({
    'mocks.json5': { 'libentry.so': { source: 'entry.js' }, '@ohos.deviceInfo': { source: 'device.ets' } },
    'entry.js': 'export default { add: (a) => a + 1 }',
    'device.ets': "import real from '@ohos.deviceInfo'; export default { brand: typeof real.deviceType }",
  });
  const options = { mock: true, 'mock-config': join(outside, 'mocks.json5') };
  const site = await buildSite(join(folder, 'Index.ets'), options);
  assert.deepEqual(site.diagnostics, []);
  writeSite(site, join(outside, 'site'));
  await shows(await open(await host(join(outside, 'site'))), 'Van Van string function 2 40');
});

test('a configuration or a mock that is not there is named', async () => {
  const folder = folderWith({ 'Index.ets': etsPage(''), 'm.json5': { '@ohos.x': { source: 'no.ets' } } });
  const page = join(folder, 'Index.ets');
  await assert.rejects(buildSite(page, { mock: true }), /no mock configuration at .*mock-config\.json5/);
  const { diagnostics } = await buildSite(page, { 'mock-config': join(folder, 'm.json5') });
  assert.match(diagnostics[0].cause, /The mock for '@ohos.x' has no file at no.ets/);
});
