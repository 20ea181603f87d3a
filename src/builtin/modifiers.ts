// A modifier class for each built-in component. Its methods come from the component's attributes.
import { modifierClass, modifierFor } from '../style/modifier.ts';
import { commonAttributes, type CommonAttribute } from '../view/common.ts';
import { Blank } from './blank/blank.ts';
import { Button } from './button/button.ts';
import { Canvas } from './canvas/canvas.ts';
import { Checkbox, CheckboxGroup } from './check/checkbox.ts';
import { Radio } from './check/radio.ts';
import { NodeContainer } from './node-container/node-container.ts';
import { Divider } from './divider/divider.ts';
import { Search } from './editable/search.ts';
import { TextArea } from './editable/text-area.ts';
import { TextInput } from './editable/text-input.ts';
import { Flex } from './flex/flex.ts';
import { FlowItem, GridItem } from './grid/grid-item.ts';
import { GridCol, GridRow } from './grid/grid-row.ts';
import { Grid } from './grid/grid.ts';
import { WaterFlow } from './grid/water-flow.ts';
import { Image } from './image/image.ts';
import { Badge } from './badge/badge.ts';
import { LoadingProgress } from './progress/loading-progress.ts';
import { Progress } from './progress/progress.ts';
import { Rating } from './rating/rating.ts';
import { Column, Row } from './linear/linear.ts';
import { NavDestination } from './navigation/destination.ts';
import { NavRouter } from './navigation/nav-router.ts';
import { Navigation } from './navigation/navigation.ts';
import { Navigator } from './navigation/navigator.ts';
import { DatePicker } from './picker/date-picker.ts';
import { TextPicker } from './picker/text-picker.ts';
import { TimePicker } from './picker/time-picker.ts';
import { Refresh } from './refresh/refresh.ts';
import { RelativeContainer } from './relative-container/relative-container.ts';
import { ListItemGroup } from './scroll/list-item-group.ts';
import { ListItem } from './scroll/list-item.ts';
import { List } from './scroll/list.ts';
import { Scroll } from './scroll/scroll.ts';
import { Select } from './select/select.ts';
import { Circle, Ellipse, Line, Path, Polygon, Polyline, Rect } from './shape/shapes.ts';
import { SideBarContainer } from './side-bar/side-bar.ts';
import { Slider } from './slider/slider.ts';
import { Stack } from './stack/stack.ts';
import { Swiper } from './swiper/swiper.ts';
import { TabContent } from './tabs/tab-content.ts';
import { Tabs } from './tabs/tabs.ts';
import { ImageSpan } from './text/image-span.ts';
import { Span } from './text/span.ts';
import { Text } from './text/text.ts';
import { Toggle } from './toggle/toggle.ts';
import { XComponent } from './x-component/x-component.ts';

export { AttributeUpdater } from './shared/attribute-updater.ts';

export class CommonModifier extends /* @__PURE__ */ modifierClass<CommonAttribute>(commonAttributes) {}
export class BadgeModifier extends /* @__PURE__ */ modifierFor(Badge) {}
export class BlankModifier extends /* @__PURE__ */ modifierFor(Blank) {}
export class ButtonModifier extends /* @__PURE__ */ modifierFor(Button) {}
export class CanvasModifier extends /* @__PURE__ */ modifierFor(Canvas) {}
export class CheckboxGroupModifier extends /* @__PURE__ */ modifierFor(CheckboxGroup) {}
export class CheckboxModifier extends /* @__PURE__ */ modifierFor(Checkbox) {}
export class CircleModifier extends /* @__PURE__ */ modifierFor(Circle) {}
export class ColumnModifier extends /* @__PURE__ */ modifierFor(Column) {}
export class DatePickerModifier extends /* @__PURE__ */ modifierFor(DatePicker) {}
export class DividerModifier extends /* @__PURE__ */ modifierFor(Divider) {}
export class EllipseModifier extends /* @__PURE__ */ modifierFor(Ellipse) {}
export class FlexModifier extends /* @__PURE__ */ modifierFor(Flex) {}
export class FlowItemModifier extends /* @__PURE__ */ modifierFor(FlowItem) {}
export class GridColModifier extends /* @__PURE__ */ modifierFor(GridCol) {}
export class GridItemModifier extends /* @__PURE__ */ modifierFor(GridItem) {}
export class GridModifier extends /* @__PURE__ */ modifierFor(Grid) {}
export class GridRowModifier extends /* @__PURE__ */ modifierFor(GridRow) {}
export class ImageModifier extends /* @__PURE__ */ modifierFor(Image) {}
export class ImageSpanModifier extends /* @__PURE__ */ modifierFor(ImageSpan) {}
export class LineModifier extends /* @__PURE__ */ modifierFor(Line) {}
export class ListItemGroupModifier extends /* @__PURE__ */ modifierFor(ListItemGroup) {}
export class ListItemModifier extends /* @__PURE__ */ modifierFor(ListItem) {}
export class ListModifier extends /* @__PURE__ */ modifierFor(List) {}
export class LoadingProgressModifier extends /* @__PURE__ */ modifierFor(LoadingProgress) {}
export class NavDestinationModifier extends /* @__PURE__ */ modifierFor(NavDestination) {}
export class NavRouterModifier extends /* @__PURE__ */ modifierFor(NavRouter) {}
export class NavigationModifier extends /* @__PURE__ */ modifierFor(Navigation) {}
export class NavigatorModifier extends /* @__PURE__ */ modifierFor(Navigator) {}
export class NodeContainerModifier extends /* @__PURE__ */ modifierFor(NodeContainer) {}
export class PathModifier extends /* @__PURE__ */ modifierFor(Path) {}
export class PolygonModifier extends /* @__PURE__ */ modifierFor(Polygon) {}
export class PolylineModifier extends /* @__PURE__ */ modifierFor(Polyline) {}
export class ProgressModifier extends /* @__PURE__ */ modifierFor(Progress) {}
export class RadioModifier extends /* @__PURE__ */ modifierFor(Radio) {}
export class RatingModifier extends /* @__PURE__ */ modifierFor(Rating) {}
export class RectModifier extends /* @__PURE__ */ modifierFor(Rect) {}
export class RefreshModifier extends /* @__PURE__ */ modifierFor(Refresh) {}
export class RelativeContainerModifier extends /* @__PURE__ */ modifierFor(RelativeContainer) {}
export class RowModifier extends /* @__PURE__ */ modifierFor(Row) {}
export class ScrollModifier extends /* @__PURE__ */ modifierFor(Scroll) {}
export class SearchModifier extends /* @__PURE__ */ modifierFor(Search) {}
export class SelectModifier extends /* @__PURE__ */ modifierFor(Select) {}
export class SideBarContainerModifier extends /* @__PURE__ */ modifierFor(SideBarContainer) {}
export class SliderModifier extends /* @__PURE__ */ modifierFor(Slider) {}
export class SpanModifier extends /* @__PURE__ */ modifierFor(Span) {}
export class StackModifier extends /* @__PURE__ */ modifierFor(Stack) {}
export class SwiperModifier extends /* @__PURE__ */ modifierFor(Swiper) {}
export class TabContentModifier extends /* @__PURE__ */ modifierFor(TabContent) {}
export class TabsModifier extends /* @__PURE__ */ modifierFor(Tabs) {}
export class TextAreaModifier extends /* @__PURE__ */ modifierFor(TextArea) {}
export class TextInputModifier extends /* @__PURE__ */ modifierFor(TextInput) {}
export class TextModifier extends /* @__PURE__ */ modifierFor(Text) {}
export class TextPickerModifier extends /* @__PURE__ */ modifierFor(TextPicker) {}
export class TimePickerModifier extends /* @__PURE__ */ modifierFor(TimePicker) {}
export class ToggleModifier extends /* @__PURE__ */ modifierFor(Toggle) {}
export class WaterFlowModifier extends /* @__PURE__ */ modifierFor(WaterFlow) {}
export class XComponentModifier extends /* @__PURE__ */ modifierFor(XComponent) {}
