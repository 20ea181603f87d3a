import { expect } from 'chai';
import { Column, SideBarContainer, SideBarContainerType, SideBarPosition, signal, twoWay } from 'ararat';
import { drag } from '../support/drag.js';
import { byId, click, press, rect, show } from '../support/page.js';

const panes = () => ['side', 'main'].forEach((id) => Column().id(id));
const span = (id) => [rect(id)[0], rect(id)[2]];

describe('SideBarContainer', () => {
  it('narrows the content, and closes by its button', async () => {
    const [open, seen] = [signal(true), []];
    await show(
      () =>
        SideBarContainer(panes)
          .showSideBar(twoWay(open))
          .onChange((is) => seen.push(is)),
      { width: 700 },
    );
    expect([span('side'), span('main')]).to.eql([
      [0, 240],
      [241, 459],
    ]);
    await click(document.querySelector('[aria-expanded=true]'));
    expect([span('main'), open.value, seen, byId('side').inert]).to.eql([[0, 700], false, [false], true]);
  });

  it('lies over the content, at the end', async () => {
    await show(() =>
      SideBarContainer(SideBarContainerType.Overlay, panes).sideBarPosition(SideBarPosition.End),
    );
    expect([span('side'), span('main')]).to.eql([
      [120, 240],
      [0, 360],
    ]);
    expect(document.elementFromPoint(300, 300) === byId('side')).to.equal(true);
  });

  it('is resized by keys and by dragging, and hides well below its minimum', async () => {
    await show(() => SideBarContainer(panes), { width: 700 });
    document.querySelector('[role=separator]').focus();
    await press('ArrowRight');
    expect(span('side')).to.eql([0, 256]);
    await drag([256, 300], [400, 300], 'touch');
    expect(span('side')).to.eql([0, 280]);
    await drag([280, 300], [100, 300]);
    expect(span('main')).to.eql([0, 700]);
  });
});
