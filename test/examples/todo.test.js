import { expect } from 'chai';
import { TodoPage } from '../../examples/todo-ts/page.ts';
import { __entry as EtsPage } from '../../examples/todo/Index.ets';
import { byId, click, press, show, type } from '../support/page.js';

const titles = () => [...document.querySelectorAll('[data-ark-id=title]')].map((each) => each.textContent);
const named = (name) => document.querySelector(`[aria-label="${name}"]`);

for (const [language, page] of Object.entries({ ArkTS: EtsPage, TypeScript: TodoPage })) {
  describe(`the to-do app in ${language}`, () => {
    beforeEach(() => show(page));

    it('adds by Enter and by the button, and keeps markup as text', async () => {
      expect(byId('add').disabled).to.equal(true);
      await click('new');
      await type('<b>Milk</b>');
      await press('Enter');
      await type('Eggs');
      await click('add');
      expect(titles().slice(3)).to.eql(['<b>Milk</b>', 'Eggs']);
      expect(byId('new').querySelector('input').value).to.equal('');
      expect(byId('left').textContent).to.equal('4 left');
    });

    it('edits a title, and Escape leaves it as it was', async () => {
      await click('title');
      await type('Skim the guide');
      await press('Enter');
      expect(titles()[0]).to.equal('Skim the guide');
      await click('title');
      await type('oops');
      await press('Escape');
      expect(titles()[0]).to.equal('Skim the guide');
    });

    it('filters', async () => {
      await click('Active');
      expect(titles()).to.eql(['Write a page', 'Ship it']);
      await click(named('Done: Ship it'));
      expect(titles()).to.eql(['Write a page']);
      await click('Done');
      expect(titles()).to.eql(['Read the guide', 'Ship it']);
      expect(byId('left').textContent).to.equal('1 left');
    });

    it('reorders, and the focus stays with the row', async () => {
      await click(named('Move up: Ship it'));
      expect(titles()).to.eql(['Read the guide', 'Ship it', 'Write a page']);
      await press('Enter');
      expect(titles()).to.eql(['Ship it', 'Read the guide', 'Write a page']);
    });

    it('deletes', async () => {
      for (const title of titles()) await click(named(`Delete: ${title}`));
      expect(titles()).to.eql([]);
      expect(document.body.textContent).to.include('Nothing here');
    });
  });
}
