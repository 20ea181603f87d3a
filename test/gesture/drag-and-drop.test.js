import dragController from '@ohos.arkui.dragController';
import channel from '@ohos.data.unifiedDataChannel';
import * as ark from 'ararat';
import { expect } from 'chai';
import { needing } from '../support/abilities.js';
import { Box, range } from '../support/boxes.js';
import { drag } from '../support/drag.js';
import { byId, cdp, centre, hover, mouse, press, rect, show, touch, until } from '../support/page.js';
import { Shopping } from './shopping.ets';

const { Column, DragResult, ForEach, Grid, GridItem, List, ListItem, signal, Text } = ark;

let log;
beforeEach(() => (log = []));
const preview = () => document.querySelector('.ark-drag');
const text = (textContent) =>
  new channel.UnifiedData(Object.assign(new channel.PlainText(), { textContent }));

function Target(id) {
  const hear = (name) => () => void (log.at(-1) !== `${name} ${id}` && log.push(`${name} ${id}`));
  return Box(id, 100, 100)
    .onDragEnter(hear('enter'))
    .onDragMove(hear('move'))
    .onDragLeave(hear('leave'))
    .onDrop((event, extra) =>
      log.push([id, event.getData().getRecords()[0].textContent, JSON.parse(extra).extraInfo]),
    );
}

const page = () =>
  Column(() => {
    Box('source', 100, 100)
      .onClick(() => log.push('click'))
      .onPreDrag((status) => log.push(status))
      .onDragStart((event) => (event.setData(text('cargo')), { extraInfo: 'more' }))
      .onDragEnd((event) => log.push(DragResult[event.getResult()]));
    Target('picky').allowDrop(['general.image']);
    Target('open');
  });

async function pull(from, ...stops) {
  await hover(from);
  await mouse('down');
  await hover(centre(from).map((each) => each + 5));
  for (const stop of stops) await hover(stop);
}

describe('drag and drop', () => {
  it('by mouse: tells each target, and carries the data', async () => {
    await show(page);
    await pull('source', 'picky', [50, 160], 'open');
    expect(rect(preview())).to.eql([0, 200, 100, 100]);
    await mouse('up');
    const told = ['enter picky', 'move picky', 'leave picky', 'enter open', ['open', 'cargo', 'more']];
    expect([log, preview()]).to.eql([[...told, 'DRAG_SUCCESSFUL'], null]);
  });

  it('fails where the type is not allowed, and Escape cancels it', async () => {
    await show(page);
    await pull('source', 'picky');
    await mouse('up');
    await pull('source', 'open');
    await press('Escape');
    await mouse('up');
    expect(log).to.eql([
      'enter picky',
      'leave picky',
      'DRAG_FAILED',
      'enter open',
      'leave open',
      'DRAG_CANCELED',
    ]);
  });

  needing('scrolling by touch').it('by touch: a finger scrolls unless it has held first', async () => {
    await show(() => ark.Scroll(page).height(280).id('scroll'));
    await touch('touchStart', 'source');
    await until(() => log.includes(ark.PreDragStatus.PREVIEW_LIFT_FINISHED));
    for (const y of [80, 250]) await touch('touchMove', [50, y]);
    await touch('touchEnd');
    expect(log.slice(-2)).to.eql([['open', 'cargo', 'more'], 'DRAG_SUCCESSFUL']);
    byId('scroll').querySelector('.ark-viewport').scrollTop = 0;
    await drag([50, 70], [50, 5], 'touch');
    await until(() => rect('source')[1] < 0);
    expect(log.at(-1)).to.equal(ark.PreDragStatus.ACTION_CANCELED_BEFORE_DRAG);
  });

  it('starts from code, with a builder as its preview', async () => {
    const start = async () => {
      const info = { pointerId: 0, data: text('sent'), extraParams: 'x', touchPoint: { x: 5, y: 5 } };
      const { event } = await dragController.executeDrag(() => Box('shown', 30, 20), info);
      log.push(DragResult[event.getResult()]);
    };
    await show(() =>
      Column(() => [Box('source', 100, 100).onTouch(({ type }) => type === 0 && start()), Target('open')]),
    );
    await pull('source', 'open');
    expect(rect('shown')).to.eql([45, 145, 30, 20]);
    await mouse('up');
    expect(log).to.eql(['enter open', ['open', 'sent', 'x'], 'DRAG_SUCCESSFUL']);
    expect(await start().catch(({ code }) => code)).to.equal(100001);
  });

  needing('a drag from outside').it('takes text from outside the page', async () => {
    await show(() => Target('open'));
    const data = { items: [{ mimeType: 'text/plain', data: '<b>hi' }], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await cdp('Input.dispatchDragEvent', { type, x: 50, y: 50, data });
    await until(() => Array.isArray(log.at(-1)));
    expect([log[0], log.at(-1)]).to.eql(['enter open', ['open', '<b>hi', undefined]]);
  });
});

describe('reordering', () => {
  it("works in ArkTS, where a preview's builder needs no binding", async () => {
    await show(Shopping);
    await pull('a', 'c');
    await mouse('up');
    await pull('all');
    expect(byId('card').textContent).to.equal('bca');
    await mouse('up');
  });

  const move = (items) => (from, to) => {
    const next = [...items.value];
    next.splice(to, 0, ...next.splice(from, 1));
    items.value = next;
  };

  it('onMove: the others make room, by mouse and by touch', async () => {
    const items = signal([...'abcd']);
    const row = (name) =>
      ListItem(() =>
        Text(name)
          .height(name === 'a' ? 60 : 40)
          .width(200),
      ).id(name);
    await show(() =>
      List({ space: 10 }, () => {
        ListItem(() => Text('header').height(30));
        ForEach(items, row, String).onMove(move(items), { onLongPress: (at) => log.push(at) });
      }),
    );
    await pull('a', 'c');
    await until(() => rect('b')[1] === 40 && rect('c')[1] === 90);
    await mouse('up');
    expect([items.value.join(''), [...'bcad'].map((id) => rect(id)[1])]).to.eql(['bcad', [40, 90, 140, 210]]);
    await touch('touchStart', 'd');
    await until(() => log[0] === 3);
    for (const y of [200, 50]) await touch('touchMove', [100, y]);
    await touch('touchEnd');
    expect([items.value.join(''), preview()]).to.eql(['dbca', null]);
  });

  it('onMove: a lazy list scrolls under a drag at its edge', async () => {
    const items = signal(range(40));
    await show(() =>
      List(() =>
        ark
          .Repeat(items)
          .each((row) =>
            ListItem(() =>
              Text(() => `${row.item}`)
                .height(40)
                .width(200),
            ),
          )
          .key(String)
          .virtualScroll()
          .onMove(move(items)),
      ).height(200),
    );
    await pull([100, 20], [100, 198]);
    await until(() => document.querySelector('.ark-viewport').scrollTop === 1400);
    await mouse('up');
    expect(items.value.indexOf(0)).to.equal(39);
  });

  it("a Grid's items go within it and to a List", async () => {
    const dropped =
      (name) =>
      (_event, ...rest) =>
        log.push([name, ...rest]);
    await show(() =>
      Column(() => {
        Grid(() =>
          range(6).forEach((at) =>
            GridItem(() => Text(`${at}`))
              .height(50)
              .id(`cell-${at}`),
          ),
        )
          .columnsTemplate('1fr 1fr 1fr')
          .size({ width: 300, height: 100 })
          .editMode(true)
          .supportAnimation(true)
          .onItemDragStart((_event, at) => (at === 5 ? undefined : () => Box('shown', 20, 20)))
          .onItemDrop(dropped('grid'));
        List(() => ListItem(() => Box('row', 300, 50)))
          .height(100)
          .onItemDrop(dropped('list'));
      }),
    );
    await pull('cell-1', 'cell-4');
    await until(() => rect('cell-3').slice(0, 2).join() === '230,0');
    await mouse('up');
    await pull('cell-0', 'row');
    await mouse('up');
    await pull('cell-5', 'row');
    await mouse('up');
    expect(log).to.eql([
      ['grid', 1, 4, true],
      ['list', -1, 0, true],
      ['grid', 0, -1, true],
    ]);
    expect(rect('cell-3').slice(0, 2)).to.eql([30, 50]);
  });
});
