import { expect } from 'chai';
import { Button, Checkbox, Column, Hyperlink, Image, List, ListItem, Row, settled, signal } from 'ararat';
import { PanGesture, Span, Text } from 'ararat';
import { drag } from '../support/drag.js';
import { afterTest, byId, click, press, rect, show, styleOf, takeProblems, until } from '../support/page.js';

const anchorOf = (id) => byId(id).closest('a') ?? byId(id).querySelector('a');

/** The fragments that links lead to, as the browser follows them. */
function watchFollowed() {
  const followed = [];
  const note = () => followed.push(location.hash);
  addEventListener('popstate', note);
  afterTest(() => {
    removeEventListener('popstate', note);
    history.replaceState(null, '', location.pathname + location.search);
  });
  return followed;
}

describe('a link', () => {
  const MAKERS = {
    text: () => Text('Text'),
    button: () => Button('Button').height(60),
    row: () => Row(() => Text('Row')).padding(4),
    image: () => Image('').width(30).height(30),
  };

  it('is an <a> that looks as the node did, and follows a click and Enter', async () => {
    const followed = watchFollowed();
    await show(() =>
      Column(() => {
        for (const [id, make] of Object.entries(MAKERS)) {
          make().id(`plain-${id}`);
          make().id(id).link(`#${id}`);
        }
        Text(() => Span('span').id('span').link('#span'));
        List(() =>
          ListItem(() => Text('Item'))
            .id('item')
            .link('#item'),
        ).height(40);
      }),
    );
    const look = (id) => [rect(id).slice(2), styleOf(id).color, styleOf(id).textDecorationLine];
    for (const id of Object.keys(MAKERS)) expect(look(id)).to.eql(look(`plain-${id}`));
    const ids = [...Object.keys(MAKERS), 'span', 'item'];
    for (const id of ids) await click(id);
    anchorOf('button').focus();
    await press('Enter');
    expect(followed).to.eql([...ids, 'button'].map((id) => `#${id}`));
    expect([byId('item').role, anchorOf('item').role, anchorOf('item').textContent]).to.eql([
      'listitem',
      null,
      'Item',
    ]);
  });

  it('leaves clicks to what is inside it and to gestures, and keeps them from what is around it', async () => {
    const [followed, log] = [watchFollowed(), []];
    const inside = () => {
      Button('Star')
        .id('star')
        .onClick(() => log.push('star'));
      Checkbox()
        .id('check')
        .onChange(() => log.push('check'));
      Text('Title').id('title').width(200);
    };
    await show(() =>
      Column(() => Row(inside).id('card').link('#card'))
        .onClick(() => log.push('outer'))
        .gesture(PanGesture().onActionEnd(() => log.push('pan'))),
    );
    const [x, y] = rect('title');
    for (const act of [
      () => click('star'),
      () => click('check'),
      () => drag([x + 90, y + 8], [x + 180, y + 8]),
    ]) {
      await act();
      await until(() => byId('card').href);
    }
    expect([followed, log]).to.eql([[], ['star', 'check', 'pan']]);
    await click('title');
    expect([followed, log.length]).to.eql([['#card'], 3]);
  });

  it('follows its address and whether it is enabled, and can come late', async () => {
    const [address, enabled] = [signal(undefined), signal(true)];
    let late;
    await show(() =>
      Column(() => {
        Text('a').id('a').link(address, { target: '_blank', download: true });
        late = Row(() => Text('b')).id('late');
      }).enabled(enabled),
    );
    const hrefs = () => settled().then(() => ['a', 'late'].map((id) => anchorOf(id)?.getAttribute('href')));
    expect(await hrefs()).to.eql([null, undefined]);
    address.value = '/a';
    late.link('/b');
    expect([await hrefs(), anchorOf('late').textContent]).to.eql([['/a', '/b'], 'b']);
    expect([byId('a').target, byId('a').getAttribute('download')]).to.eql(['_blank', '']);
    enabled.value = false;
    expect([await hrefs(), byId('a').ariaDisabled]).to.eql([[null, null], 'true']);
  });

  it('refuses an address that could run code', async () => {
    const addresses = ['javascript:alert(1)', ' \tJava\nScript:alert(2)', 'data:text/html,x'];
    await show(() => Column(() => addresses.forEach((each) => [Text('a').link(each), Hyperlink(each)])));
    expect(document.querySelectorAll('a[href]')).to.have.length(0);
    expect(takeProblems().filter((text) => text.includes('is refused'))).to.have.length(6);
  });
});

describe('Hyperlink', () => {
  it('shows its text, its address or its child, and opens another site in a new tab', async () => {
    await show(() =>
      Column(() => {
        Hyperlink('https://example.org/', 'Example').color('#ff0000').id('away');
        Hyperlink('/here').id('here');
        Hyperlink('/child', 'Unseen', () => Row().width(30).height(20)).id('child');
      }),
    );
    const facts = (id) => [byId(id).textContent, byId(id).getAttribute('href'), byId(id).target];
    expect(['away', 'here', 'child'].map(facts)).to.eql([
      ['Example', 'https://example.org/', '_blank'],
      ['/here', '/here', ''],
      ['', '/child', ''],
    ]);
    expect([styleOf('away').color, rect('child').slice(2)]).to.eql(['rgb(255, 0, 0)', [30, 20]]);
  });
});
