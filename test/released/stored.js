// An app that saves one of everything. The release ran `save`, and what it left is in stored.json.

/** A value of each type that can be stored. */
export const everyValue = () => ({
  text: '好 "quoted" \u{1F600}',
  empty: '',
  whole: -7,
  fraction: 0.1,
  yes: true,
  no: false,
  nothing: null,
  missing: undefined,
  nan: NaN,
  infinite: [Infinity, -Infinity],
  big: 9007199254740993n,
  date: new Date(86400000),
  bytes: new Uint8Array([0, 127, 255]),
  list: [1, 'two', [true, null, undefined]],
  map: new Map([
    ['a', new Date(1)],
    [2, new Set([3n])],
  ]),
  set: new Set(['x', 2]),
  nested: { inner: { when: new Date(0), list: [{ a: 1 }] } },
  lookalike: { $type: 'Date', value: 5 },
});

export function classesFor({ ObservedV2, Trace, Type }) {
  @ObservedV2
  class Tag {
    @Trace name = '';
  }

  @ObservedV2
  class Profile {
    @Trace values = {};
    @Type(Tag) @Trace first = undefined;
    @Type(Tag) @Trace list = [];
    @Type(Tag) @Trace map = new Map();
    @Type(Tag) @Trace set = new Set();
    untraced = 0;
  }

  const tag = (name) => Object.assign(new Tag(), { name });
  const filled = () =>
    Object.assign(new Profile(), {
      values: everyValue(),
      first: tag('one'),
      list: [tag('two')],
      map: new Map([['key', tag('three')]]),
      set: new Set([tag('four')]),
      untraced: 5,
    });
  return { Tag, Profile, filled };
}

export async function save(ararat, preferences) {
  const { PersistenceV2, PersistentStorage, settled } = ararat;
  const store = preferences.getPreferencesSync(undefined, { name: 'settings' });
  for (const [key, value] of Object.entries(everyValue())) {
    store.putSync(key, value);
    PersistentStorage.persistProp(key, value);
  }
  store.flushSync();

  const { Profile, filled } = classesFor(ararat);
  PersistenceV2.connect(Profile, filled);
  PersistenceV2.connect(Profile, 'named', filled);
  PersistenceV2.globalConnect({ type: Profile, key: 'global', defaultCreator: filled });
  await settled();
}
