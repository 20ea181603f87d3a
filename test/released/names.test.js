// Whatever a release offered is offered for good: its values, system modules, components and elements.
import * as ararat from 'ararat';
import * as compiler from 'ararat/compiler';
import * as elements from 'ararat/elements';
import * as native from 'ararat/native';
import { expect } from 'chai';
import { afterTest, show, takeProblems } from '../support/page.js';
import { missingFrom, parseList } from './list.js';

const listOf = async (name) => parseList(await (await fetch(new URL(name, import.meta.url))).text());
const [values, components, tags] = await Promise.all(
  ['values.txt', 'components.txt', 'elements.txt'].map(listOf),
);

/** The names under a subject. A `*` among them stands for those that most of its kind share. */
function namesIn(list, kind, subject) {
  const [, names = []] = list.find(([[first, second]]) => first === kind && second === subject) ?? [];
  return names.flatMap((name) => (name === '*' ? namesIn(list, kind, '*') : name));
}

const ENTRIES = { ararat, 'ararat/compiler': compiler, 'ararat/elements': elements, 'ararat/native': native };

describe('released values', () => {
  for (const specifier of new Set(values.map(([[first]]) => first))) {
    it(specifier, async () => {
      const module = ENTRIES[specifier] ?? (await import(`/__system__/${specifier}.js`));
      const has = ([, ...path], name) => name in Object(path.reduce((value, key) => value?.[key], module));
      expect(
        missingFrom(
          values.filter(([[first]]) => first === specifier),
          has,
        ),
      ).to.deep.equal([]);
    });
  }
});

describe('released components', () => {
  // The made-up names and values would fill the log.
  const { warn, error } = console;
  before(() => Object.assign(console, { warn() {}, error() {} }));
  after(() => Object.assign(console, { warn, error }));

  // An option that exists reads this and finds nothing to object to. Any other is refused unread.
  const unset = ararat.signal(undefined);

  /** What is said about `use(name)`, with the name taken out. */
  function complaintsAbout(name, use) {
    try {
      use(name);
    } catch {
      // The value is made up, so only the name is judged.
    }
    return takeProblems().map((text) => text.split('\n')[0].replaceAll(name, 'NAME').replace(/\(.*/, ''));
  }

  /** The names that are refused in the words that a made-up name is refused in. */
  function refused(names, use) {
    const [refusal] = complaintsAbout('madeUp', use).filter((text) => text.includes('NAME'));
    expect(refusal, 'the warning for a made-up name').to.be.a('string');
    return names.filter((name) => complaintsAbout(name, use).includes(refusal));
  }

  for (const component of namesIn(components, 'components')) {
    it(component, async () => {
      const make = ararat[component];
      let missing;
      const { unmount } = await show(() => {
        const chain = make();
        const attributes = namesIn(components, 'attributes', component);
        missing = [
          ...attributes.filter((name) => !(name in chain)),
          ...refused(attributes, (name) => chain[name](undefined)),
          ...refused(namesIn(components, 'options', component), (name) => make({ [name]: unset })),
        ];
      });
      unmount();
      takeProblems();
      expect(missing).to.deep.equal([]);
    });
  }
});

describe('released elements', () => {
  for (const tag of namesIn(tags, 'tags')) {
    it(tag, () => {
      const { prototype, observedAttributes, formAssociated, description } = customElements.get(tag);
      const lacking = (kind, has) => namesIn(tags, kind, tag).filter((name) => !has(name));
      expect(lacking('members', (name) => name in prototype)).to.deep.equal([]);
      // The browser itself follows `disabled` on a form control, and no text can stand for a NodeContent.
      const unobserved = formAssociated ? ['disabled'] : tag === 'ark-content-slot' ? ['content'] : [];
      expect(
        lacking('attributes', (name) => [...observedAttributes, ...unobserved].includes(name)),
      ).to.deep.equal([]);
      expect(lacking('events', (name) => description.events.has(name))).to.deep.equal([]);
    });
  }

  it('each theme property colours something', async () => {
    const page = document.createElement('div');
    page.innerHTML = `<ark-column>
      <ark-button>Go</ark-button><ark-button ark-role="error">Delete</ark-button><ark-text>Hello</ark-text>
      <ark-text-input placeholder="Name"></ark-text-input><ark-divider></ark-divider><ark-slider></ark-slider>
      <ark-select options='[{"value":"a"}]'></ark-select><ark-badge count="1"><ark-text>a</ark-text></ark-badge>
    </ark-column>`;
    document.body.append(page);
    afterTest(() => page.remove());
    await ararat.settled();
    const styles = [...page.querySelectorAll('*')].flatMap(({ shadowRoot }) => [
      shadowRoot.innerHTML,
      ...shadowRoot.adoptedStyleSheets.flatMap(({ cssRules }) => [...cssRules].map(({ cssText }) => cssText)),
    ]);
    const unused = namesIn(tags, 'cssProperties', '*').filter(
      (name) => !styles.some((text) => text.includes(`var(${name},`)),
    );
    expect(unused).to.deep.equal([]);
  });
});
