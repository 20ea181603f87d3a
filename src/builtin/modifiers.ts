// A modifier class for each built-in component. Its methods come from the component's attributes.
import { modifierClass, modifierFor } from '../style/modifier.ts';
import { commonAttributes, type CommonAttribute } from '../view/common.ts';
import { Blank } from './blank.ts';
import { Button } from './button.ts';
import { Divider } from './divider.ts';
import { TextInput } from './editable/text-input.ts';
import { Flex } from './flex.ts';
import { Image } from './image.ts';
import { Column, Row } from './linear.ts';
import { ListItem } from './scroll/list-item.ts';
import { List } from './scroll/list.ts';
import { Scroll } from './scroll/scroll.ts';
import { Slider } from './slider.ts';
import { Stack } from './stack.ts';
import { ImageSpan } from './text/image-span.ts';
import { Span } from './text/span.ts';
import { Text } from './text/text.ts';
import { Toggle } from './toggle.ts';
import { NodeContainer } from './custom-node/node-container.ts';
import { Refresh } from './refresh/refresh.ts';

export { AttributeUpdater } from './attribute-updater.ts';

export class CommonModifier extends /* @__PURE__ */ modifierClass<CommonAttribute>(commonAttributes) {}
export class BlankModifier extends /* @__PURE__ */ modifierFor(Blank) {}
export class ButtonModifier extends /* @__PURE__ */ modifierFor(Button) {}
export class ColumnModifier extends /* @__PURE__ */ modifierFor(Column) {}
export class DividerModifier extends /* @__PURE__ */ modifierFor(Divider) {}
export class FlexModifier extends /* @__PURE__ */ modifierFor(Flex) {}
export class ImageModifier extends /* @__PURE__ */ modifierFor(Image) {}
export class ImageSpanModifier extends /* @__PURE__ */ modifierFor(ImageSpan) {}
export class ListModifier extends /* @__PURE__ */ modifierFor(List) {}
export class ListItemModifier extends /* @__PURE__ */ modifierFor(ListItem) {}
export class RowModifier extends /* @__PURE__ */ modifierFor(Row) {}
export class ScrollModifier extends /* @__PURE__ */ modifierFor(Scroll) {}
export class SliderModifier extends /* @__PURE__ */ modifierFor(Slider) {}
export class SpanModifier extends /* @__PURE__ */ modifierFor(Span) {}
export class StackModifier extends /* @__PURE__ */ modifierFor(Stack) {}
export class TextModifier extends /* @__PURE__ */ modifierFor(Text) {}
export class TextInputModifier extends /* @__PURE__ */ modifierFor(TextInput) {}
export class ToggleModifier extends /* @__PURE__ */ modifierFor(Toggle) {}
export class NodeContainerModifier extends /* @__PURE__ */ modifierFor(NodeContainer) {}
export class RefreshModifier extends /* @__PURE__ */ modifierFor(Refresh) {}
