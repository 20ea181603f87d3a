import type { Meta } from '@storybook/web-components-vite';
import { arktsStory, range } from '../support/arkts-story.ts';

export default { title: 'ArkTS/Systems' } satisfies Meta;

export const State = arktsStory('systems/State.ets', {
  caption: '@State, @Link, @ObjectLink and @Provide. A write updates only the attributes that read it.',
  args: { currency: '€', freeFrom: 40 },
  argTypes: { currency: { control: 'inline-radio', options: ['€', '$', '¥'] }, freeFrom: range(10, 100) },
});

export const Styles = arktsStory('systems/Styles.ets', {
  caption: '@Styles and @Extend name a set of attributes, and follow the state that they are given.',
  args: { figureSize: 28 },
  argTypes: { figureSize: range(16, 36) },
});

export const StateStyles = arktsStory('systems/StateStyles.ets', {
  caption: 'Hover over a tile, press it, reach it with Tab, or switch them all off.',
  args: { pressedScale: 0.94 },
  argTypes: { pressedScale: range(0.7, 1.2, 0.01) },
});

export const SState = {
  ...arktsStory('systems/SState.ets', {
    caption: 'An SAdapter combines small styles. Hover, focus, then type a letter.',
    args: { digits: 6 },
    argTypes: { digits: range(2, 10) },
  }),
  name: 'SState',
};

export const StyledStrings = arktsStory('systems/StyledString.ets', {
  caption: 'One Text, with styles on ranges of a MutableStyledString. Search for another word.',
  args: { query: 'ridge' },
});

export const CustomLayout = arktsStory('systems/CustomLayout.ets', {
  caption: 'onMeasureSize and onPlaceChildren. Drag the slider to add seats.',
  args: { radius: 100 },
  argTypes: { radius: range(90, 150) },
});

export const NodeContainer = arktsStory('systems/NodeContainer.ets', {
  caption: 'One BuilderNode moves between two placeholders. Add a guest: its state moves with it.',
});

export const ContentSlot = arktsStory('systems/ContentSlot.ets', {
  caption: 'A placeholder for the nodes that a native module makes.',
  native: 'gauges.ts',
  args: { space: 12 },
  argTypes: { space: range(0, 32) },
});

export const Embedding = arktsStory('systems/Embedding.ets', {
  caption: 'ArkTS content inside a native tree, inside an ArkTS page.',
  native: 'panel.ts',
});

export const RenderNode = arktsStory('systems/RenderNode.ets', {
  caption: 'Nodes that are only drawn, with WebGL. Drag the slider to move them all.',
  args: { seeds: 600 },
  argTypes: { seeds: range(100, 5000, 100) },
});

export const XComponent = arktsStory('systems/XComponent.ets', {
  caption: 'A native module draws on the surface with a shader. Drag the slider to travel.',
  native: 'waves.ts',
});
