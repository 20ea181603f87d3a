import type { StoryObj } from '@storybook/web-components-vite';
import { action } from 'storybook/actions';
import { emitTransformCode } from 'storybook/preview-api';
import { controlsOf, descriptionOf, eventsOf, type AttributeValue } from './controls.ts';
import { stage, type StageOptions } from './stage.ts';

type Args = Record<string, AttributeValue>;
type Script = (element: Element) => void | (() => void);

interface ElementStoryOptions extends StageOptions {
  /** The controls edit the first element in it that has the story's tag. */
  readonly html: string;
  /** A file in elements/scripts, whose default export is given that element. */
  readonly script?: string;
}

const scripts = import.meta.glob<Script>('../elements/scripts/*.ts', { eager: true, import: 'default' });
const scriptSources = import.meta.glob<string>('../elements/scripts/*.ts', {
  eager: true,
  query: '?raw',
  import: 'default',
});

const TEXT = 'text content';
const LONGEST_TAG = 60;

function dedent(text: string): string {
  const indent = /\n( *)/.exec(text)?.[1] ?? '';
  return text.replaceAll(`\n${indent}`, '\n').trim();
}

const escapeText = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function attributeHtml(name: string, value: AttributeValue): string {
  if (value === true) return name;
  const text = escapeText(String(value)).replaceAll('>', '&gt;');
  return text.includes('"') ? `${name}='${text.replaceAll("'", '&#39;')}'` : `${name}="${text}"`;
}

/** `html`, with the attributes and text of its first `tag` replaced by the controls' values. */
function withArgs(html: string, tag: string, { [TEXT]: text, ...args }: Args): string {
  const attributes = Object.entries(args)
    .filter(([, value]) => value !== undefined && value !== '')
    // The browser reads these two by their presence alone.
    .filter(([name, value]) => value !== false || !['disabled', 'required'].includes(name))
    .map(([name, value]) => attributeHtml(name, value));
  const opening = new RegExp(`(^ *)?<${tag}(?:\\s[^>]*)?>([^<]*)`, 'm');
  return html.replace(opening, (_, indent: string = '', written: string) => {
    const gap = attributes.join(' ').length > LONGEST_TAG ? `\n${indent}  ` : ' ';
    const content = text === undefined ? written : escapeText(String(text));
    return `${indent}<${[tag, ...attributes].join(gap)}>${content}`;
  });
}

/** The story of one element. The HTML that is shown as its source is the HTML that runs. */
export function elementStory(tag: keyof HTMLElementTagNameMap, options: ElementStoryOptions): StoryObj<Args> {
  const html = dedent(options.html);
  const template = Object.assign(document.createElement('template'), { innerHTML: html });
  const written = template.content.querySelector(tag);
  if (!written) throw new Error(`The story of <${tag}> has no such element.`);
  const { args, argTypes } = controlsOf(written);
  if (descriptionOf(tag).text && written.childElementCount === 0 && written.textContent) {
    args[TEXT] = written.textContent.trim().replace(/\s+/g, ' ');
    argTypes[TEXT] = { control: 'text' };
  }
  const scriptFile = `../elements/scripts/${options.script}`;
  const scriptSource = options.script
    ? `\n\n<script type="module">\n${scriptSources[scriptFile]}</script>`
    : '';

  return {
    args,
    argTypes,
    // The Code panel shows `originalSource` until a render sends it another.
    parameters: { element: tag, docs: { source: { language: 'html', originalSource: html + scriptSource } } },
    render(values, context) {
      const edited = withArgs(html, tag, values);
      void emitTransformCode(edited + scriptSource, context);
      return stage(options, (card) => {
        card.innerHTML = edited;
        const elements = card.querySelectorAll(tag);
        for (const type of eventsOf(tag)) {
          for (const element of elements) {
            element.addEventListener(type, (event) =>
              action(type)(event instanceof CustomEvent ? event.detail : tag),
            );
          }
        }
        card.addEventListener('submit', (event) => {
          event.preventDefault();
          action('submit')(Object.fromEntries(new FormData(event.target as HTMLFormElement)));
        });
        return scripts[scriptFile]?.(elements[0]);
      });
    },
  };
}
