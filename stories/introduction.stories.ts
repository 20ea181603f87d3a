import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import './introduction.css';

export default { title: 'Introduction' } satisfies Meta;

const DOORS = [
  {
    title: 'ArkTS',
    text: 'Run a page or a whole DevEco project, unedited.',
    story: 'arkts-systems--state',
    link: 'See the systems',
    code: `@State count: number = 0

build() {
  Button(\`Count \${this.count}\`)
    .onClick(() => this.count++)
}`,
  },
  {
    title: 'TypeScript',
    text: 'The same components as functions, with signals for state.',
    story: 'elements-custom-nodes--node-container',
    link: 'See custom nodes',
    code: `const count = signal(0);

mount(document.body, () => {
  Button(() => \`Count \${count}\`)
    .onClick(() => count.value++);
});`,
  },
  {
    title: 'HTML',
    text: 'Custom elements for any page, React or Vue.',
    story: 'elements-controls--button',
    link: 'See the elements',
    code: `<script type="module"
  src="elements.js"></script>

<ark-row space="8">
  <ark-button>Count</ark-button>
</ark-row>`,
  },
];

const storyUrl = (id: string, theme: string): string => `./?path=/story/${id}&globals=theme:${theme}`;

export const Introduction: StoryObj = {
  render: (_, { globals: { theme } }) => html`
    <main class="introduction">
      <section class="hero">
        <div>
          <h1>ArkUI, in the browser</h1>
          <p>
            Ararat runs OpenHarmony’s UI framework on the web: its components, its layout rules and its state,
            painted with real text and real controls.
          </p>
          <a class="start" href=${storyUrl('playground--playground', theme)} target="_top">Try ArkTS now</a>
        </div>
        <ark-column class="sample" space="14" align-items="start">
          <ark-swiper width="100%" height="150" border-radius="14" clip aria-label="Views of the mountain">
            ${['dawn', 'noon', 'dusk', 'night'].map(
              (time) => html`<ark-image src="pictures/${time}.svg" width="100%" height="100%"></ark-image>`,
            )}
          </ark-swiper>
          <ark-row width="100%">
            <ark-text font-size="18" font-weight="bold">South ridge</ark-text>
            <ark-blank></ark-blank>
            <ark-rating rating="4.5" width="110" height="22" aria-label="Your rating"></ark-rating>
          </ark-row>
          <ark-row width="100%">
            <ark-text>Keep the map offline</ark-text>
            <ark-blank></ark-blank>
            <ark-toggle type="switch" is-on aria-label="Keep the map offline"></ark-toggle>
          </ark-row>
          <ark-slider value="60" ark-style="in-set" aria-label="Pace"></ark-slider>
        </ark-column>
      </section>
      <section class="doors">
        ${DOORS.map(
          ({ title, text, code, story, link }) => html`
            <article>
              <h2>${title}</h2>
              <p>${text}</p>
              <pre>${code}</pre>
              <a href=${storyUrl(story, theme)} target="_top">${link}</a>
            </article>
          `,
        )}
      </section>
      <footer>
        Beside each story are its controls, its events and its source. Ararat is independent of Huawei and
        OpenHarmony.
      </footer>
    </main>
  `,
};
