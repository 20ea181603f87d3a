import axe from 'axe-core';
import type { Browser, Page } from 'puppeteer-core';

/** The parts of Storybook's preview that the check uses. */
interface PreviewWindow {
  axe: typeof axe;
  __STORYBOOK_ADDONS_CHANNEL__: {
    emit(event: string, payload: object): void;
    once(event: string, listener: () => void): void;
    last(event: string): [{ source: string }] | undefined;
  };
  __STORYBOOK_PREVIEW__: {
    currentRender?: {
      phase: string;
      story?: { id: string; parameters: { element?: string }; argTypes: object };
    };
  };
}
declare const window: PreviewWindow;

/** Chromium says this of its software renderer, whatever the page does. */
const DRIVER_NOTICE = /GL Driver Message .*Performance/;

/** One browser tab that shows the stories in turn, as Storybook's own frame does. */
export class StoryPage {
  /** What the console and axe-core have found since this was last emptied. */
  readonly problems: string[] = [];
  private storyId = '';

  private constructor(readonly tab: Page) {
    tab.on('pageerror', (error) => this.problems.push(String(error)));
    tab.on('console', (message) => {
      if (!['error', 'warn'].includes(message.type()) || DRIVER_NOTICE.test(message.text())) return;
      this.problems.push(`console.${message.type()}: ${message.text()} (${message.location().url})`);
    });
  }

  static async open(browser: Browser, site: string, storyId: string): Promise<StoryPage> {
    const page = new StoryPage(await browser.newPage());
    const { tab } = page;
    page.storyId = storyId;
    await tab.setViewport({ width: 900, height: 600 });
    // tsx names functions through this helper, also those that are sent to the page.
    await tab.evaluateOnNewDocument('globalThis.__name = (value) => value');
    await tab.goto(`${site}iframe.html?id=${storyId}`);
    await tab.waitForFunction(() => window.__STORYBOOK_PREVIEW__?.currentRender?.phase === 'finished');
    await tab.evaluate(axe.source);
    return page;
  }

  setTheme(theme: string): Promise<void> {
    return this.send('updateGlobals', { globals: { theme } });
  }

  /** Gives the tag of the element that the story is about, if there is one. */
  async show(storyId: string): Promise<string | undefined> {
    if (storyId !== this.storyId) await this.send('setCurrentStory', { storyId, viewMode: 'story' });
    this.storyId = storyId;
    const { isEmpty, element } = await this.tab.evaluate(() => ({
      isEmpty: !document.querySelector<HTMLElement>('#storybook-root :is(.card, main, .playground) > *')
        ?.offsetHeight,
      element: window.__STORYBOOK_PREVIEW__.currentRender?.story?.parameters.element,
    }));
    if (isEmpty) throw new Error('The story shows nothing.');
    return element;
  }

  async audit(): Promise<void> {
    const findings = await this.tab.evaluate(async () => {
      const { violations } = await window.axe.run(document.body, {
        iframes: false,
        resultTypes: ['violations'],
      });
      return violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .map(({ id, nodes: [first] }) => `axe ${id}: ${first.html.slice(0, 200)}\n${first.failureSummary}`);
    });
    this.problems.push(...findings);
  }

  /** Types in each field, moves each slider and presses each button, so that their handlers run. */
  async operate(): Promise<void> {
    const { keyboard } = this.tab;
    for (const control of await this.tab.$$('.card :is(input, button, [role=button])')) {
      await control.focus();
      const type = await control.evaluate((element) => element.getAttribute('type'));
      if (type === 'range') await keyboard.press('PageUp');
      else await keyboard.type(type === 'text' || type === 'search' ? 's' : ' ');
    }
  }

  /** Each button of an overlay's story opens one. */
  async auditOverlays(): Promise<void> {
    const open = 'dialog[open], :popover-open';
    for (const button of await this.tab.$$('.card button')) {
      await button.click();
      await this.tab.waitForSelector(open);
      await this.rest();
      await this.audit();
      await this.tab.keyboard.press('Escape');
      await this.tab.waitForFunction((selector) => !document.querySelector(selector), {}, open);
    }
  }

  /** Motion is driven by script, so it has ended when the page stays the same for a while. */
  private rest(): Promise<void> {
    return this.tab.evaluate(async () => {
      for (let since = performance.now(), last = ''; performance.now() - since < 500;) {
        await new Promise(requestAnimationFrame);
        const now = document.body.innerHTML;
        const isPlaying = document.getAnimations().some((each) => each.playState === 'running');
        if (now !== last || isPlaying) [since, last] = [performance.now(), now];
      }
    });
  }

  /** A control must reach both the element and the source that is shown. */
  async checkControls(tag: string): Promise<void> {
    const { storyId } = this;
    const argTypes = await this.tab.evaluate(
      () => window.__STORYBOOK_PREVIEW__.currentRender?.story?.argTypes,
    );
    // An element with no box has no attributes.
    if (!argTypes || !('opacity' in argTypes)) return;
    await this.send('updateStoryArgs', { storyId, updatedArgs: { opacity: 0.25 } });
    const { opacity, source } = await this.tab.$eval(tag, (element) => ({
      opacity: element.shadowRoot?.querySelector<HTMLElement>('[part~=box]')?.style.opacity,
      source: window.__STORYBOOK_ADDONS_CHANNEL__.last('storybook/docs/snippet-rendered')?.[0].source,
    }));
    await this.send('resetStoryArgs', { storyId });
    if (opacity !== '0.25') throw new Error(`The opacity control did not reach <${tag}>.`);
    if (!source?.includes('opacity="0.25"')) throw new Error('The source did not follow the controls.');
  }

  /** Sends what Storybook's own interface would, and waits for the render and the frames after it. */
  private async send(event: string, payload: object): Promise<void> {
    await this.tab.evaluate(
      async (event, payload) => {
        const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
        await new Promise<void>((resolve, reject) => {
          channel.once('storyFinished', resolve);
          setTimeout(() => reject(new Error('The story did not finish rendering.')), 30_000);
          channel.emit(event, payload);
        });
        for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      },
      event,
      payload,
    );
  }
}
