import { expect } from 'chai';
import { AnimationMode, BarStyle, BlurStyle, NavDestination, Navigation } from 'ararat';
import { NavigationSystemTransitionType, NavPathStack, TabContent, Tabs } from 'ararat';
import { List, ListItem, TextInput } from 'ararat';
import { target } from '../../src/values/environment.ts';
import { afterTest, byId, click, show, styleOf, takeProblems } from '../support/page.js';

describe('a value that is not implemented', () => {
  const uses = {
    'NavigationSystemTransitionType.EXPLODE': () =>
      NavDestination().systemTransition(NavigationSystemTransitionType.EXPLODE),
    'BarStyle.SAFE_AREA_PADDING': () => Navigation().title('a', { barStyle: BarStyle.SAFE_AREA_PADDING }),
    'AnimationMode.ACTION_FIRST': () => Tabs().animationMode(AnimationMode.ACTION_FIRST),
    'NavPathInfo.isEntry': () => new NavPathStack().pushPath({ name: 'a', isEntry: true }),
  };
  for (const [name, use] of Object.entries(uses)) {
    it(`warns by name: ${name}`, async () => {
      await show(() => void use());
      expect(takeProblems().map((text) => text.split(' is not supported')[0])).to.eql([name]);
    });
  }
});

describe('looks', () => {
  it('frosts a bar more for a thicker blur style', async () => {
    const styles = [
      BlurStyle.COMPONENT_ULTRA_THIN,
      BlurStyle.Regular,
      BlurStyle.BACKGROUND_ULTRA_THICK,
      BlurStyle.NONE,
    ];
    for (const style of styles)
      await show(() => Tabs(() => TabContent().tabBar('a')).barBackgroundBlurStyle(style));
    const filters = [...document.querySelectorAll('.ark-tab-bar')].map(({ style }) => style.backdropFilter);
    expect(filters).to.eql(['blur(8px)', 'blur(24px)', 'blur(40px)', '']);
  });

  it('gives a List a scroll bar from API 10 on', async () => {
    const { api } = target;
    afterTest(() => (target.api = api));
    const bars = [];
    for (target.api of [9, 10]) {
      const { container } = await show(() => List(() => ListItem().height(900)).height(100));
      bars.push(container.querySelectorAll('.ark-bar').length);
    }
    expect(bars).to.eql([0, 1]);
  });

  it('rings a text field, unless a press focused it', async () => {
    await show(() => TextInput().id('field'));
    await click('field');
    expect(styleOf('field').outlineStyle).to.equal('none');
    byId('field').querySelector('input').blur();
    byId('field').querySelector('input').focus();
    expect(styleOf('field').outlineStyle).to.equal('solid');
  });
});
