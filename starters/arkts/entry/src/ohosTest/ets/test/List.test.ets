import { Driver, ON } from '@kit.TestKit';
import { describe, expect, it } from '@ohos/hypium';

export default function testsuite() {
  describe('Index', () => {
    it('counts', 0, async () => {
      const driver = Driver.create();
      await (await driver.findComponent(ON.text('Add one'))).click();
      expect(await (await driver.findComponent(ON.id('count'))).getText()).assertEqual('Count 1');
    });
  });
}
