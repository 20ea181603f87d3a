// Hypium's and UiTest's own behaviour, checked by a suite that runs in them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { etsPage } from '../tooling/support.js';
import { projectWith, runIn } from './support.js';

const Index = etsPage(
  `Text(this.log).id('log').height(30)
  Row() {
    Text('one').id('tap').width(80).height(60).onClick(() => this.log = 'click')
      .onKeyEvent((event: KeyEvent) => { this.log = event.keyText; })
    Text('two').id('press').width(80).height(60).gesture(GestureGroup(GestureMode.Exclusive,
      TapGesture({ count: 2 }).onAction(() => this.log = 'double'), LongPressGesture().onAction(() => this.log = 'long')))
    Checkbox().id('check')
    Button('Toast').id('toast').onClick(() => this.getUIContext().getPromptAction().showToast({ message: 'Saved' }))
    Button('?').id('ask').onClick(() => AlertDialog.show({ message: 'Sure?', confirm: { value: 'Yes', action: () => { this.log = 'yes'; } } }))
    Text('hidden').visibility(Visibility.Hidden)
  }.id('row')
  TextInput({ text: 'old', placeholder: 'Name' }).id('field')
  Row().id('pad').width('100%').height(120).backgroundColor('#0000FF').gesture(GestureGroup(GestureMode.Exclusive,
    PinchGesture().onActionUpdate((event: GestureEvent) => this.log = 'scale ' + Math.round(event.scale)),
    PanGesture().onActionEnd((event: GestureEvent) =>
      this.log = 'pan ' + Math.round(event.offsetX) + ' at ' + Math.round(event.velocityX / 100) * 100)))
  List() {
    ForEach(Array.from({ length: 20 }, (_: Object, index: number) => index), (index: number) => {
      ListItem() { Text('item ' + index).height(60) }
    })
  }.id('list').layoutWeight(1)`,
  { members: "@State log: string = ''; onBackPress() { this.log = 'back'; return true; }" },
);

const SUITES = `
const order: string[] = [];
describe('outer', () => {
  beforeAll(() => { order.push('all'); });
  beforeEach((done: Function) => { setTimeout(() => { order.push('each'); done(); }, 50); });
  beforeEachIt(() => { order.push('eachIt'); });
  beforeItSpecified('own', () => { order.push('specified'); });
  afterEach(() => { order.push('/each'); });
  afterAll(() => { order.push('/all'); });
  describe('inner', () => it('nested', 0, () => { order.push(SysTestKit.getItName()); }));
  it('own', 0, () => { order.push('own'); });
});
Hypium.setData({ suites: [{ describe: ['hypium'], items: [{ it: 'data', params: [{ n: 1 }, { n: 2 }] }] }] });
describe('hypium', () => {
  it('hooks run in order', 0, () =>
    expect(order.splice(0).join()).assertEqual('all,specified,eachIt,each,own,/each,eachIt,nested,/all'));
  it('data', 0, (data: ESObject) => { order.push(data.n); });
  it('each row of data was run', 0, () => expect(order).assertDeepEquals([1, 2]));
  it('mocks', 0, () => {
    class Shop { price(name: string): number { return 1; } }
    const shop = new Shop();
    const kit = new MockKit();
    when(kit.mockFunc(shop, shop.price))(ArgumentMatchers.anyString).afterReturn(5);
    expect(shop.price('tea')).assertEqual(5);
    kit.verify('price', ['tea']).once();
    kit.verify('price', ['jam']).never();
    kit.clear(shop);
    expect(shop.price('tea')).assertEqual(1);
  });
});
describe('uitest', () => {
  const driver = Driver.create();
  const find = (id: string) => driver.findComponent(ON.id(id));
  const logged = async (text: string) => expect(await (await find('log')).getText()).assertEqual(text);
  it('selects what is showing', 0, async () => {
    const texts = await driver.findComponents(ON.type('Text').within(ON.id('row')));
    expect(JSON.stringify(texts[0])).assertContain('within');
    expect(texts.length).assertEqual(2);
    expect(await (await driver.findComponent(ON.type('Text').isBefore(ON.id('check')))).getText()).assertEqual('two');
    expect(await (await driver.findComponent(ON.text('O.E', MatchPattern.REG_EXP_ICASE))).isClickable()).assertTrue();
    expect(await driver.findComponent(ON.text('item 19'))).assertNull();
    expect(await driver.waitForComponent(ON.id('none'), 5000)).assertNull();
    expect(await (await find('pad')).getBounds()).assertDeepEquals({ left: 0, top: 260, right: 720, bottom: 500 });
  });
  it('taps', 0, async () => {
    await (await find('tap')).click();
    await logged('click');
    await (await find('press')).doubleClick();
    await logged('double');
    await (await find('press')).longClick();
    await logged('long');
    await (await find('check')).click();
    expect(await (await find('check')).isChecked()).assertTrue();
  });
  it('uses the mouse and the keys', 0, async () => {
    await driver.mouseClick(await (await find('tap')).getBoundsCenter(), 0);
    await logged('click');
    await driver.triggerKey(2017);
    await logged('KEYCODE_A');
    await driver.pressBack();
    await logged('back');
  });
  it('types', 0, async () => {
    const field = await driver.findComponent(ON.hint('Name'));
    await field.inputText('新 text');
    await field.inputText('!', { addition: true });
    expect(await field.getText()).assertEqual('新 text!');
    await field.clearText();
    expect(await field.getText()).assertEqual('');
  });
  it('swipes at the speed asked for, and pinches', 0, async () => {
    await driver.swipe(100, 380, 500, 380, 1000);
    await logged('pan 200 at 500');
    await (await find('pad')).pinchOut(3);
    await logged('scale 3');
  });
  it('scrolls', 0, async () => {
    const list = await find('list');
    await driver.mouseScroll(await list.getBoundsCenter(), true, 3);
    expect(await driver.findComponent(ON.text('item 0'))).assertNull();
    await list.scrollToBottom();
    await driver.assertComponentExist(ON.text('item 19'));
    expect(await list.scrollSearch(ON.text('item 1'))).not().assertNull();
  });
  it('sees a toast come and go', 0, async () => {
    let text = '';
    driver.createUIEventObserver().once('toastShow', (info: ESObject) => text = info.text);
    expect(sendEventByKey('toast', 10, '')).assertTrue();
    await sleep(500);
    expect(text).assertEqual('Saved');
    await driver.assertComponentExist(ON.text('Saved'));
    await sleep(2000);
    expect(await driver.findComponent(ON.text('Saved'))).assertNull();
  });
  it('works a dialog', 0, async () => {
    await (await find('ask')).click();
    await driver.pressBack();
    expect(await driver.findComponent(ON.text('Sure?'))).assertNull();
    await (await find('ask')).click();
    await (await driver.findComponent(ON.type('Button').text('Yes'))).click();
    await logged('yes');
  });
  it('reads the screen, and turns it', 0, async () => {
    const bytes = new ArrayBuffer(4);
    await (await screenshot.save({ screenRect: { left: 9, top: 300, width: 1, height: 1 } })).readPixelsToBuffer(bytes);
    expect(Array.from(new Uint8Array(bytes))).assertDeepEquals([0, 0, 255, 255]);
    await driver.setDisplayRotation(1);
    expect((await (await find('page')).getBounds()).right).assertEqual(1560);
  });
  it('moves the ability', 0, async () => {
    const delegator = abilityDelegatorRegistry.getAbilityDelegator();
    const ability = await delegator.getCurrentTopAbility();
    await delegator.doAbilityBackground(ability);
    expect(delegator.getAbilityState(ability)).assertEqual(abilityDelegatorRegistry.AbilityLifecycleState.BACKGROUND);
  });
});`;

test('Hypium and UiTest', async (t) => {
  const { report, stderr } = await runIn(projectWith(SUITES, { pages: { Index } }), '--density', '2');
  assert.equal(report?.total, 16, stderr);
  for (const { name, status, failure } of report.tests) {
    await t.test(name, () => assert.equal(status, 'passed', failure?.detail));
  }
});
