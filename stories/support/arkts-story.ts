import type { StoryObj } from '@storybook/web-components-vite';
import { mount } from 'ararat';
import { stage, type StageOptions } from './stage.ts';

type Args = Record<string, string | number | boolean>;

interface ArkTSStoryOptions extends StageOptions, Pick<StoryObj<Args>, 'args' | 'argTypes'> {
  /** A native module that the page imports, to show after it. */
  readonly native?: string;
}

const pages = import.meta.glob<{ create(args: Args): void }>('../{systems,interaction}/*.ets', {
  eager: true,
  import: '__entry',
});
const sources = import.meta.glob<string>(['../{systems,interaction}/*.ets', '../systems/native/*.ts'], {
  eager: true,
  query: '?raw',
  import: 'default',
});

export const sourceOf = (file: string): string => sources[`../${file}`];

/** Runs the @Entry struct of an .ets file under stories/. The controls set its fields. */
export function arktsStory(file: string, options: ArkTSStoryOptions): StoryObj<Args> {
  const { args = {}, argTypes = {}, native } = options;
  const nativeSource = native ? `\n// ${native}\n${sourceOf(`systems/native/${native}`)}` : '';
  return {
    args,
    argTypes,
    parameters: { docs: { source: { code: sourceOf(file) + nativeSource, language: 'typescript' } } },
    render: (values) =>
      stage({ ...options, flush: true }, (card) => {
        const app = mount(card, () => pages[`../${file}`].create(values));
        return () => {
          app.unmount();
          // An AlertDialog belongs to the window, and would stay over the next story.
          for (const dialog of document.querySelectorAll('dialog')) dialog.close();
        };
      }),
  };
}

export const range = (min: number, max: number, step = 1) =>
  ({ control: { type: 'range', min, max, step } }) as const;
