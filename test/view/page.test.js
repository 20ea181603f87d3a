import { expect } from 'chai';
import { sendMouse } from '@web/test-runner-commands';
import * as ark from '../../src/index.ts';
import { decorate } from '../../src/internal.ts';

const { Button, Column, ForEach, If, LazyForEach, List, ListItem, Repeat, Text, View, settled, signal } = ark;

const byId = (id) => document.querySelector(`[data-ark-id="${id}"]`);
const rows = () => [...document.querySelectorAll('[data-ark-id^="row"]')];
const topOf = (element) => element.getBoundingClientRect().top;
const rowTexts = () =>
  rows()
    .sort((a, b) => topOf(a) - topOf(b))
    .map((row) => row.textContent);

describe('components on a page', () => {
  let app;

  async function show(content) {
    app = ark.mount(document.body, content);
    await settled();
  }

  afterEach(() => app.unmount());

  it('shows a click in a child through @Link, and switches an If', async () => {
    class Stepper extends View {
      build() {
        Button('Add')
          .id('add')
          .onClick(() => this.value++);
      }
    }
    class Page extends View {
      count = 0;
      build() {
        const value = ark.twoWay(
          () => this.count,
          (count) => (this.count = count),
        );
        Column(() => {
          Stepper.create({ value }).width(200).id('box');
          If(value, () => Text(() => `Count ${this.count}`).id('count'));
        });
      }
    }
    decorate(Stepper, [ark.Component], { value: [ark.Link] });
    await show(decorate(Page, [ark.Entry, ark.Component], { count: [ark.State] }));
    expect([byId('count'), byId('box').getBoundingClientRect().width]).to.eql([null, 200]);
    const { x, y } = byId('add').getBoundingClientRect();
    await sendMouse({ type: 'click', position: [Math.round(x + 20), Math.round(y + 10)] });
    await settled();
    expect(byId('count').textContent).to.equal('Count 1');
  });

  it('keeps the elements of ForEach rows that move', async () => {
    const items = signal(['a', 'b', 'c']);
    await show(() => Column(() => ForEach(items, (item) => Text(item).id(`row-${item}`), String)));
    const first = byId('row-a');
    items.value = ['c', 'd', 'a'];
    await settled();
    expect(rowTexts()).to.eql(['c', 'd', 'a']);
    expect(byId('row-a')).to.equal(first);
  });

  it('scrolls 10,000 lazy rows with a handful of reused components', async () => {
    const data = Array.from({ length: 10_000 }, (_, index) => index);
    let listener;
    let created = 0;
    const source = {
      totalCount: () => data.length,
      getData: (index) => data[index],
      registerDataChangeListener: (registered) => (listener = registered),
      unregisterDataChangeListener: () => (listener = undefined),
    };
    class Row extends View {
      aboutToAppear() {
        created++;
      }
      build() {
        Text(() => `${this.item}`)
          .id('row')
          .height(50);
      }
    }
    decorate(Row, [ark.Reusable, ark.Component], { item: [ark.Prop] });
    const scroller = new ark.Scroller();
    const row = (item) => ListItem(() => Row.create({ item }).width(100).reuseId('row'));
    await show(() => List({ scroller }, () => LazyForEach(source, row, String)).height(200));
    for (let index = 100; index <= 1000; index += 100) {
      scroller.scrollToIndex(index);
      await settled();
      expect(rowTexts().join()).to.include([index, index + 1, index + 2].join());
    }
    expect(created).to.be.below(40);
    data.splice(1001, 1, 'new');
    listener.onDataChange(1001);
    await settled();
    expect(rowTexts().join()).to.include('1000,new,1002');
    app.unmount();
    expect(listener).to.equal(undefined);
  });

  it('builds only the visible rows of a virtual Repeat, and follows its array', async () => {
    const items = ark.UIUtils.makeObserved(Array.from({ length: 10_000 }, (_, index) => index));
    const row = (entry) => ListItem(() => Text(() => `${entry.item}`).id('row')).height(50);
    await show(() => List(() => Repeat(items).each(row).virtualScroll()).height(200));
    items.unshift('first');
    await settled();
    expect(rowTexts().slice(0, 3)).to.eql(['first', '0', '1']);
    expect(rows().length).to.be.below(40);
  });

  it('keeps a controller that is held in @State or passed to a @Prop', async () => {
    const scroller = new ark.Scroller();
    const held = [];
    class Child extends View {
      build() {
        held.push(this.state, this.prop);
      }
    }
    decorate(Child, [ark.Component], { state: [ark.State], prop: [ark.Prop] });
    await show(() => Child.create({ state: scroller, prop: scroller }));
    expect(held.map((one) => one === scroller)).to.eql([true, true]);
  });
});
