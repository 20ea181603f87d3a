import { Driver, ON } from '@kit.TestKit';
import { beforeEach, describe, expect, it } from '@ohos/hypium';
import { FIRST_NOTES, store } from '../../../main/ets/model/NoteStore';

const driver = Driver.create();

async function tap(id: string): Promise<void> {
  await (await driver.findComponent(ON.id(id))).click();
}

async function enter(id: string, text: string): Promise<void> {
  await (await driver.findComponent(ON.id(id))).inputText(text);
}

async function titles(): Promise<string[]> {
  const found: string[] = [];
  for (const title of await driver.findComponents(ON.id('card-title')) ?? []) {
    found.push(await title.getText());
  }
  return found;
}

export default function notesTest() {
  describe('notes', () => {
    beforeEach(() => store.replaceAll(FIRST_NOTES));

    it('addsANote', 0, async () => {
      await tap('add');
      await enter('title', 'Call the plumber');
      await tap('back');
      expect((await titles())[1]).assertEqual('Call the plumber');
      await driver.assertComponentExist(ON.text('5 notes'));
    });

    it('dropsAnEmptyNote', 0, async () => {
      await tap('add');
      await driver.pressBack();
      expect((await titles()).length).assertEqual(4);
    });

    it('pinsAndColoursANote', 0, async () => {
      await tap('note-2');
      await tap('pin');
      await tap('paper-4');
      await driver.pressBack();
      expect((await titles())[0]).assertEqual('Reading list');
      expect(JSON.parse(getInspectorByKey('note-2')).$attrs.backgroundColor).assertEqual('#FFF9E0DD');
    });

    it('deletesANote', 0, async () => {
      await tap('note-4');
      await tap('delete');
      expect(await titles()).not().assertContain('Groceries');
      await driver.assertComponentExist(ON.text('3 notes'));
    });

    it('searches', 0, async () => {
      await enter('search', 'ridge');
      expect(await titles()).assertDeepEquals(['Saturday hike']);
      await enter('search', 'zebra');
      await driver.assertComponentExist(ON.text('Nothing matches'));
      await enter('search', '');
      expect((await titles()).length).assertEqual(4);
    });

    it('scrollsToAnOldNote', 0, async () => {
      for (let id = 5; id < 20; id++) {
        store.put({ id: id, title: `Note ${id}`, body: 'One more.', paper: id % 5, pinned: false });
      }
      expect(await driver.findComponent(ON.text('Reading list'))).assertNull();
      const list = await driver.findComponent(ON.id('notes'));
      expect(await list.scrollSearch(ON.text('Reading list'))).not().assertNull();
    });
  });
}
