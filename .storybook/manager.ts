import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { addons } from 'storybook/manager-api';
import { create, type ThemeVars } from 'storybook/theming';

const brand = (base: 'light' | 'dark', colors: Partial<ThemeVars>): ThemeVars =>
  create({
    brandTitle: 'Ararat',
    brandImage: `logo-${base}.svg`,
    brandUrl: './',
    brandTarget: '_self',
    appBorderRadius: 10,
    inputBorderRadius: 8,
    colorPrimary: '#f2a03d',
    ...colors,
    base,
  });

const themes = {
  light: brand('light', { colorSecondary: '#0a59f7', barSelectedColor: '#0a59f7', appBg: '#f7f8fb' }),
  dark: brand('dark', {
    colorSecondary: '#4d8dff',
    barSelectedColor: '#85b1ff',
    appBg: '#14171c',
    appContentBg: '#1b1f26',
    appPreviewBg: '#0f1216',
    barBg: '#1b1f26',
  }),
};

addons.setConfig({
  theme: themes.light,
  layout: { panelPosition: 'right', rightPanelWidth: 460, navSize: 240 },
  layoutCustomisations: {
    // These two have no controls, and need the room.
    showPanel: ({ storyId }, isShown) => isShown && !/^(introduction|playground)--/.test(storyId ?? ''),
  },
});

addons.register('ararat/theme', (api) => {
  api.on(GLOBALS_UPDATED, ({ globals }: { globals: { theme?: string } }) =>
    api.setOptions({ theme: globals.theme === 'dark' ? themes.dark : themes.light }),
  );
});
