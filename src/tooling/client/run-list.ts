// Runs the tests of an app that does not start them itself.
import { faultOf } from '../../platform/testing/hypium/attempt.ts';
import { runSuites } from '../../platform/testing/hypium/run.ts';
import { host } from '../../platform/testing/host.ts';

export async function runList(load: () => Promise<{ default: () => unknown }>): Promise<void> {
  // The clock gets this far only when the ability has started and its first page has loaded.
  await host().pause(100);
  try {
    await runSuites((await load()).default);
  } catch (error) {
    await host().call('end', faultOf(error));
  }
}
