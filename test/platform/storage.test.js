import { AppStorage, ObservedV2, PersistenceV2, PersistentStorage, Trace, Type, settled } from 'ararat';
import { onProblem } from 'ararat/internal';
import { expect } from 'chai';
import * as preferences from '../../src/platform/storage/preferences.ts';

@ObservedV2
class Tag {
  @Trace name = '';
}

@ObservedV2
class Settings {
  @Trace size = 16;
  @Type(Tag) @Trace tags = [];
  addedLater = 'default';
}

// Version 1 exactly as users' browsers hold it. It must stay readable for good.
const VERSION_1 =
  '{"version":1,"value":{"text":"好","list":[1,true,null],"nan":{"$type":"number","value":"NaN"},' +
  '"none":{"$type":"undefined","value":null},"big":{"$type":"bigint","value":"9007199254740993"},' +
  '"date":{"$type":"Date","value":86400000},"map":{"$type":"Map","value":[["a",1]]},' +
  '"set":{"$type":"Set","value":[2]},"bytes":{"$type":"Uint8Array","value":[0,255]},' +
  '"lookalike":{"$type":"Object","value":{"$type":"Date"}}}}';

const VALUES = {
  text: '好',
  list: [1, true, null],
  nan: NaN,
  none: undefined,
  big: 9007199254740993n,
  date: new Date(86400000),
  map: new Map([['a', 1]]),
  set: new Set([2]),
  bytes: new Uint8Array([0, 255]),
  lookalike: { $type: 'Date' },
};

function fillStorage() {
  for (let size = 1 << 22, index = 0; size >= 1;) {
    try {
      localStorage.setItem(`filler${index++}`, 'x'.repeat(size));
    } catch {
      size >>= 1;
    }
  }
}

describe('stored data', () => {
  let problems;
  let stop;
  const open = (name) => preferences.getPreferencesSync(undefined, { name });

  beforeEach(() => {
    problems = [];
    stop = onProblem(({ text }) => problems.push(text));
  });

  afterEach(() => {
    stop();
    localStorage.clear();
  });

  it('reads and writes format version 1', async () => {
    localStorage.setItem('ararat:app:preferences:old', VERSION_1);
    expect(await open('old').getAll()).to.deep.equal(VALUES);

    const fresh = open('new');
    for (const [key, value] of Object.entries(VALUES)) fresh.putSync(key, value);
    expect(localStorage.getItem('ararat:app:preferences:new')).to.equal(null);
    await fresh.flush();
    expect(localStorage.getItem('ararat:app:preferences:new')).to.equal(VERSION_1);
  });

  it("keeps another tab's keys on flush, and announces its own", () => {
    const store = open('tabs');
    const changed = [];
    store.on('change', (key) => changed.push(key));
    localStorage.setItem('ararat:app:preferences:tabs', '{"version":1,"value":{"theirs":1}}');
    store.putSync('ours', 2);
    store.flushSync();
    expect(JSON.parse(localStorage.getItem('ararat:app:preferences:tabs')).value).to.deep.equal({
      theirs: 1,
      ours: 2,
    });
    expect(changed).to.deep.equal(['ours']);
  });

  for (const [index, bad] of ['{"version":1,"val', '{"version":2,"value":{}}', 'null'].entries()) {
    it(`reports ${bad} and saves nothing over it`, async () => {
      const name = `bad${index}`;
      const keys = ['preferences', 'persistent', 'persistent-v2'].map((area) => `ararat:app:${area}:${name}`);
      for (const key of keys) localStorage.setItem(key, bad);

      expect(open(name).getSync('a', 'fallback')).to.equal('fallback');
      open(name).putSync('a', 1);
      expect(() => open(name).flushSync()).to.throw(/cannot be read/);
      PersistentStorage.persistProp(name, 1);
      AppStorage.set(name, 2);
      PersistenceV2.connect(Settings, name, () => new Settings()).size++;
      await settled();

      for (const key of keys) {
        expect(localStorage.getItem(key)).to.equal(bad);
        expect(problems.join()).to.include(key);
      }
    });
  }

  it('reports a full quota, keeps what was saved, and saves once there is room', async () => {
    const store = open('full');
    store.putSync('a', 'short');
    store.flushSync();
    fillStorage();
    store.putSync('a', 'long'.repeat(100));
    expect((await store.flush().catch((error) => error)).code).to.equal(15500000);
    expect(problems.join()).to.include('storage is full');
    expect(localStorage.getItem('ararat:app:preferences:full')).to.include('short');

    localStorage.removeItem('filler0');
    await store.flush();
    expect(localStorage.getItem('ararat:app:preferences:full')).to.include('longlong');
  });

  it('PersistentStorage prefers the saved value, and follows changes inside it', async () => {
    localStorage.setItem('ararat:app:persistent:list', '{"version":1,"value":[1]}');
    PersistentStorage.persistProp('list', []);
    AppStorage.get('list').push(2);
    await settled();
    expect(localStorage.getItem('ararat:app:persistent:list')).to.equal('{"version":1,"value":[1,2]}');

    PersistentStorage.deleteProp('list');
    AppStorage.set('list', [3]);
    await settled();
    expect(localStorage.getItem('ararat:app:persistent:list')).to.equal(null);
  });

  it('PersistenceV2 revives classes, and saves a nested change', async () => {
    const key = 'ararat:app:persistent-v2:Settings';
    localStorage.setItem(key, '{"version":1,"value":{"size":20,"tags":[{"name":"a"}]}}');
    const settings = PersistenceV2.connect(Settings, () => new Settings());
    expect(PersistenceV2.connect(Settings)).to.equal(settings);
    expect(settings.tags[0]).to.be.instanceOf(Tag);
    settings.tags[0].name = 'b';
    await settled();
    expect(JSON.parse(localStorage.getItem(key)).value).to.deep.equal({
      size: 20,
      tags: [{ name: 'b' }],
      addedLater: 'default',
    });
  });
});
