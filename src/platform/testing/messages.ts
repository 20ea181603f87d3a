import { message, type Message } from '../../values/report.ts';

export const needsRunner = (api: string): Message =>
  message('test_runner_missing', `${api} needs the test runner.`, "Start the project with 'ararat test'.");

export const outsideSuite = (api: string): Message =>
  message(
    'test_outside_suite',
    `${api}() was called while no suite was being registered, and has no effect.`,
    'Call it from the function that Hypium.hypiumTest is given, or from a describe block.',
  );

export const badArgument = (api: string, expected: string): Message =>
  message('test_bad_argument', `${api} was given an invalid argument.`, `Pass ${expected}.`);

export const componentMissing = (selector: string): Message =>
  message('test_component_missing', `No component on screen matches ${selector}.`, 'Check the selector.');

export const componentLost = (selector: string): Message =>
  message(
    'test_component_lost',
    `The component found by ${selector} is no longer on screen.`,
    'Find it again after the page has changed.',
  );

export const notMocked = (name: string): Message =>
  message('test_not_mocked', `'${name}' is not a mocked method.`, 'Mock it with MockKit.mockFunc first.');

export const otherAbility = (name: string | undefined): Message =>
  message(
    'test_other_ability',
    `The ability '${name}' is not running.`,
    'Only the entry ability is started.',
  );
