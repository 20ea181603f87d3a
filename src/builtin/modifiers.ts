// Written by `npm run generate` from the folders of src/builtin. Do not edit.
import { modifierFor } from '../style/modifier.ts';
import { Badge } from './badge/public.ts';
import { Blank } from './blank/public.ts';
import { Button } from './button/public.ts';
import { Canvas } from './canvas/public.ts';
import { Checkbox, CheckboxGroup, Radio } from './check/public.ts';
import { Divider } from './divider/public.ts';
import { Search, TextArea, TextInput } from './editable/public.ts';
import { Flex } from './flex/public.ts';
import { FlowItem, Grid, GridCol, GridItem, GridRow, WaterFlow } from './grid/public.ts';
import { Image } from './image/public.ts';
import { Column, Row } from './linear/public.ts';
import { NavDestination, NavRouter, Navigation, Navigator } from './navigation/public.ts';
import { NodeContainer } from './node-container/public.ts';
import { DatePicker, TextPicker, TimePicker } from './picker/public.ts';
import { LoadingProgress, Progress } from './progress/public.ts';
import { Rating } from './rating/public.ts';
import { Refresh } from './refresh/public.ts';
import { RelativeContainer } from './relative-container/public.ts';
import { List, ListItem, ListItemGroup, Scroll } from './scroll/public.ts';
import { Select } from './select/public.ts';
import { Circle, Ellipse, Line, Path, Polygon, Polyline, Rect } from './shape/public.ts';
import { SideBarContainer } from './side-bar/public.ts';
import { Slider } from './slider/public.ts';
import { Stack } from './stack/public.ts';
import { Swiper } from './swiper/public.ts';
import { TabContent, Tabs } from './tabs/public.ts';
import { ImageSpan, Span, Text } from './text/public.ts';
import { Toggle } from './toggle/public.ts';
import { XComponent } from './x-component/public.ts';

export class BadgeModifier extends /* @__PURE__ */ modifierFor(Badge) {}
export class BlankModifier extends /* @__PURE__ */ modifierFor(Blank) {}
export class ButtonModifier extends /* @__PURE__ */ modifierFor(Button) {}
export class CanvasModifier extends /* @__PURE__ */ modifierFor(Canvas) {}
export class CheckboxModifier extends /* @__PURE__ */ modifierFor(Checkbox) {}
export class CheckboxGroupModifier extends /* @__PURE__ */ modifierFor(CheckboxGroup) {}
export class CircleModifier extends /* @__PURE__ */ modifierFor(Circle) {}
export class ColumnModifier extends /* @__PURE__ */ modifierFor(Column) {}
export class DatePickerModifier extends /* @__PURE__ */ modifierFor(DatePicker) {}
export class DividerModifier extends /* @__PURE__ */ modifierFor(Divider) {}
export class EllipseModifier extends /* @__PURE__ */ modifierFor(Ellipse) {}
export class FlexModifier extends /* @__PURE__ */ modifierFor(Flex) {}
export class FlowItemModifier extends /* @__PURE__ */ modifierFor(FlowItem) {}
export class GridModifier extends /* @__PURE__ */ modifierFor(Grid) {}
export class GridColModifier extends /* @__PURE__ */ modifierFor(GridCol) {}
export class GridItemModifier extends /* @__PURE__ */ modifierFor(GridItem) {}
export class GridRowModifier extends /* @__PURE__ */ modifierFor(GridRow) {}
export class ImageModifier extends /* @__PURE__ */ modifierFor(Image) {}
export class ImageSpanModifier extends /* @__PURE__ */ modifierFor(ImageSpan) {}
export class LineModifier extends /* @__PURE__ */ modifierFor(Line) {}
export class ListModifier extends /* @__PURE__ */ modifierFor(List) {}
export class ListItemModifier extends /* @__PURE__ */ modifierFor(ListItem) {}
export class ListItemGroupModifier extends /* @__PURE__ */ modifierFor(ListItemGroup) {}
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
export class TextModifier extends /* @__PURE__ */ modifierFor(Text) {}
export class TextAreaModifier extends /* @__PURE__ */ modifierFor(TextArea) {}
export class TextInputModifier extends /* @__PURE__ */ modifierFor(TextInput) {}
export class TextPickerModifier extends /* @__PURE__ */ modifierFor(TextPicker) {}
export class TimePickerModifier extends /* @__PURE__ */ modifierFor(TimePicker) {}
export class ToggleModifier extends /* @__PURE__ */ modifierFor(Toggle) {}
export class WaterFlowModifier extends /* @__PURE__ */ modifierFor(WaterFlow) {}
export class XComponentModifier extends /* @__PURE__ */ modifierFor(XComponent) {}
