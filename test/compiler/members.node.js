import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from '../../src/compiler/index.ts';

const named = (source, filename) => {
  const { diagnostics } = compile(source, { filename });
  assert.deepEqual(
    diagnostics.filter(({ severity }) => severity === 'error'),
    [],
  );
  return diagnostics.filter(({ code }) => /^(member|hook)_/.test(code)).map(({ api }) => api);
};
const struct = (members) => `@Component struct Page { ${members}\n build() { Column() } }`;
const WINDOW = "import { window } from '@kit.ArkUI'\n";
const ABILITY = "import { AbilityStage, common, UIAbility } from '@kit.AbilityKit'\n";

const found = {
  'a module, under the name it was imported by': [
    `${WINDOW}import display from '@ohos.display'\nwindow.createWindow(); display.isCaptured()`,
    ['@kit.ArkUI.window.createWindow', '@ohos.display.isCaptured'],
  ],
  'a new object, and its base class': [
    'new TextInputController().scrollToVisible()',
    ['TextInputController.scrollToVisible'],
  ],
  'a static member': ['UIUtils.canBeObserved({})', ['UIUtils.canBeObserved']],
  'a class in a module': [
    "import { drawing } from '@kit.ArkGraphics2D'\nnew drawing.Pen().setDither(true); drawing.Typeface.makeFromFile('a')",
    ['drawing.Pen.setDither', 'drawing.Typeface.makeFromFile'],
  ],
  'enums, global and in a module': [
    `${WINDOW}const a = [ImageFit.SOMETHING, ImageFit.Cover, window.Orientation.X, window.Orientation.PORTRAIT]`,
    ['ImageFit.SOMETHING', 'window.Orientation.X'],
  ],
  'a component and its UIContext': [
    struct(
      'a() { this.getDialogController(); const ui = this.getUIContext(); ui.getMagnifier(); ui.vp2px(1) }',
    ),
    ['CustomComponent.getDialogController', 'UIContext.getMagnifier'],
  ],
  'an object that UIContext hands out': [
    struct('a() { this.getUIContext().getPromptAction().openPopup() }'),
    ['PromptAction.openPopup'],
  ],
  'fields, with a type or an initial value': [
    struct(
      'a?: XComponentController; b = new XComponentController(); c() { this.a?.stopImageAnalyzer(); this.b.startImageAnalyzer() }',
    ),
    ['XComponentController.stopImageAnalyzer', 'XComponentController.startImageAnalyzer'],
  ],
  'a context, however it is got': [
    `${ABILITY}getContext().startAbility({})
    function a(context: common.Context | undefined) { return context!.filesDir }
    const b = (globalThis.context as common.UIAbilityContext).openLink('')
    class C extends UIAbility { d() { return this.context.getApplicationContext().killAllProcesses() } }`,
    [
      'UIAbilityContext.startAbility',
      'Context.filesDir',
      'UIAbilityContext.openLink',
      'ApplicationContext.killAllProcesses',
    ],
  ],
  'a result that comes later': [
    `${WINDOW}async function a() { (await window.getLastWindow()).minimize() }
    window.getLastWindow().then((main) => main.maximize())
    window.getLastWindow(getContext(), (error, main) => { main.setWindowKeepScreenOn(true) })`,
    ['window.Window.minimize', 'window.Window.maximize', 'window.Window.setWindowKeepScreenOn'],
  ],
  "the file's own functions and classes": [
    `function make(): XComponentController { return new XComponentController() }
    class Holder { static one: XComponentController; constructor(readonly two: XComponentController) {} }
    make().stopImageAnalyzer(); Holder.one.startImageAnalyzer(); new Holder(make()).two.stopImageAnalyzer()`,
    [
      'XComponentController.stopImageAnalyzer',
      'XComponentController.startImageAnalyzer',
      'XComponentController.stopImageAnalyzer',
    ],
  ],
  "a handler's event": [
    '@Builder function a() { Row() { Text() }.width(1).onClick((event) => { console.log(event.x, event.hand) }) }',
    ['ClickEvent.hand'],
  ],
  "a modifier's attributes": [
    'function a(text: TextAttribute) { text.fontSize(1).edgeLight({}) }\nnew TextModifier().width(1).selectedDragPreviewStyle({})',
    ['CommonMethod.edgeLight', 'TextAttribute.selectedDragPreviewStyle'],
  ],
  'hooks that are never called': [
    `${ABILITY}${struct('onWillApplyTheme() {} onNewParam() {} onMeasure() {} onFormRecycle = () => {}')}
    class A extends UIAbility { onNewWant() {} onWillForeground() {} }
    class B extends A { onBackPressed() { return true } }
    class C extends AbilityStage { onAcceptWant() {} onCreate() {} }`,
    [
      'CustomComponent.onWillApplyTheme',
      'UIAbility.onNewWant',
      'UIAbility.onBackPressed',
      'AbilityStage.onAcceptWant',
    ],
  ],
};
for (const [title, [source, names]] of Object.entries(found)) {
  test(`a missing member is found through ${title}`, () => assert.deepEqual(named(source), names));
}

const innocent = {
  'a name that the SDK does not have': 'new XComponentController().colour; getContext().toString()',
  'a shadowed import': `${WINDOW}function a(window) { window.createWindow() }`,
  "the app's own class of an SDK name":
    'class XComponentController { a() {} }\nfunction b(c: XComponentController) { c.stopImageAnalyzer() }',
  "the app's own interface": 'function a() { interface Context {}; return (b: Context) => b.filesDir }',
  'a type from another file': "import type { Context } from './a'\nfunction b(c: Context) { c.filesDir }",
  'a member that a subclass supplies':
    'class A extends XComponentController { stopImageAnalyzer() {} }\nnew A().stopImageAnalyzer()',
  'a class whose base is elsewhere': "import { B } from './b'\nclass A extends B { onNewWant() {} }",
  'an object literal of an SDK type': 'const a: ClickEvent = { hand: 1 }; a.hand',
  'a cast to something else': '(new XComponentController() as ESObject).stopImageAnalyzer()',
  'a function with a this of its own': struct('a() { return function () { this.getDialogController() } }'),
  'a question with typeof': 'typeof new XComponentController().stopImageAnalyzer; typeof ImageFit.SOMETHING',
  'a type in a module': `${WINDOW}let a: window.Rect | undefined`,
  'an attribute, which has a warning of its own': '@Builder function a() { Text().width(1).edgeLight({}) }',
  'declarations that go round in a circle': 'class A extends A {}\nconst b = b.c; new A().d',
};
for (const [title, source] of Object.entries(innocent)) {
  test(`nothing is named for ${title}`, () => assert.deepEqual(named(source), []));
}

test('in JavaScript only a constant keeps its type', () => {
  const source =
    'let a = new XComponentController(); const b = new XComponentController(); a.stopImageAnalyzer(); b.startImageAnalyzer()';
  assert.deepEqual(named(source, 'a.js'), ['XComponentController.startImageAnalyzer']);
});

test('the warning is at the member, and says what happens', () => {
  const source =
    'const context = getContext()\ncontext.startAbility({})\ncontext.cacheDir\nnew XComponentController().stopImageAnalyzer()';
  assert.deepEqual(
    compile(source).diagnostics.map(({ line, column, remedy }) => `${line}:${column} ${remedy}`),
    ['2:9 Calling it fails with error 801.', '3:9 It is undefined.', '4:28 It has no effect; the rest runs.'],
  );
});

test("a literal option of a module's function is checked, also through UIContext", () => {
  const source = `import { router } from '@kit.ArkUI'
    router.pushUrl({ url: 'a', params: { any: 1 }, recoverable: false })
    function a(ui: UIContext) { ui.getPromptAction().showToast({ message: 'a', showMode: 1 }) }`;
  assert.deepEqual(
    compile(source).diagnostics.map(({ api }) => api),
    ['router.pushUrl({ recoverable })', 'promptAction.showToast({ showMode })'],
  );
});
