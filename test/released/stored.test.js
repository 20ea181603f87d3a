// Whatever a release stored opens for good.
import preferences from '@ohos.data.preferences';
import * as ararat from 'ararat';
import { expect } from 'chai';
import '../support/page.js';
import { classesFor, everyValue } from './stored.js';

const { AppStorage, PersistenceV2, PersistentStorage, UIUtils, settled } = ararat;
const stored = await (await fetch(new URL('stored.json', import.meta.url))).json();

/** A copy without the proxies that observe it. */
function bare(observed) {
  const value = UIUtils.getTarget(observed);
  if (Object(value) !== value || value instanceof Date || value instanceof Uint8Array) return value;
  if (Array.isArray(value)) return value.map(bare);
  if (value instanceof Map) return new Map([...value].map(bare));
  if (value instanceof Set) return new Set([...value].map(bare));
  return Object.fromEntries(Object.entries(value).map(bare));
}

describe('data that the release stored', () => {
  const bundle = Object.assign(document.createElement('meta'), {
    name: 'ararat-bundle',
    content: 'com.example.kept',
  });

  before(() => {
    document.head.append(bundle);
    for (const [key, text] of Object.entries(stored)) localStorage.setItem(key, text);
  });

  after(() => {
    bundle.remove();
    localStorage.clear();
  });

  it('opens as preferences', async () => {
    const store = await preferences.getPreferences(undefined, 'settings');
    expect(await store.getAll()).to.deep.equal(everyValue());
  });

  it('opens in PersistentStorage', () => {
    for (const [key, value] of Object.entries(everyValue())) {
      PersistentStorage.persistProp(key, 'the default');
      expect(bare(AppStorage.get(key)), key).to.deep.equal(value);
    }
  });

  it('opens in PersistenceV2, with its classes', () => {
    const { Profile, Tag, filled } = classesFor(ararat);
    const blank = () => new Profile();
    expect(PersistenceV2.keys()).to.have.members(['Profile', 'named', 'global']);
    for (const profile of [
      PersistenceV2.connect(Profile, blank),
      PersistenceV2.connect(Profile, 'named', blank),
      PersistenceV2.globalConnect({ type: Profile, key: 'global', defaultCreator: blank }),
    ]) {
      expect(bare(profile)).to.deep.equal(bare(filled()));
      const tags = [profile.first, ...profile.list, ...profile.map.values(), ...profile.set];
      expect(tags.map((tag) => tag instanceof Tag && tag.name)).to.deep.equal([
        'one',
        'two',
        'three',
        'four',
      ]);
    }
  });

  it('is not changed by being opened', async () => {
    await settled();
    expect({ ...localStorage }).to.deep.equal(stored);
  });
});
