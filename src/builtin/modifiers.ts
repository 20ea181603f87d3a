// Written by `npm run generate` from the folders of src/builtin. Do not edit.
import * as missing from '../sdk/missing.generated.ts';
import { modifierFor } from '../style/modifier.ts';
import { AlphabetIndexer } from './alphabet-indexer/public.ts';
import { Badge } from './badge/public.ts';
import { Blank } from './blank/public.ts';
import { Button } from './button/public.ts';
import { Canvas } from './canvas/public.ts';
import { DataPanel, Gauge } from './chart/public.ts';
import { Checkbox, CheckboxGroup, Radio } from './check/public.ts';
import { Counter } from './counter/public.ts';
import { Divider } from './divider/public.ts';
import { Search, TextArea, TextInput } from './editable/public.ts';
import { Flex } from './flex/public.ts';
import { FlowItem, Grid, GridCol, GridItem, GridRow, WaterFlow } from './grid/public.ts';
import { Image } from './image/public.ts';
import { ImageAnimator } from './image-animator/public.ts';
import { Column, Row } from './linear/public.ts';
import { Marquee } from './marquee/public.ts';
import { Menu, MenuItem, MenuItemGroup } from './menu/public.ts';
import { NavDestination, NavRouter, Navigation, Navigator } from './navigation/public.ts';
import { NodeContainer } from './node-container/public.ts';
import { DatePicker, TextPicker, TimePicker } from './picker/public.ts';
import { LoadingProgress, Progress } from './progress/public.ts';
import { QRCode } from './qr-code/public.ts';
import { Rating } from './rating/public.ts';
import { Refresh } from './refresh/public.ts';
import { RelativeContainer } from './relative-container/public.ts';
import { List, ListItem, ListItemGroup, Scroll, ScrollBar } from './scroll/public.ts';
import { Select } from './select/public.ts';
import { Circle, Ellipse, Line, Path, Polygon, Polyline, Rect, Shape } from './shape/public.ts';
import { SideBarContainer } from './side-bar/public.ts';
import { Slider } from './slider/public.ts';
import { Stack } from './stack/public.ts';
import { Swiper } from './swiper/public.ts';
import { TabContent, Tabs } from './tabs/public.ts';
import { ContainerSpan, Hyperlink, ImageSpan, Span, Text } from './text/public.ts';
import { TextClock, TextTimer } from './time-text/public.ts';
import { Toggle } from './toggle/public.ts';
import { Video } from './video/public.ts';
import { XComponent } from './x-component/public.ts';

export class AlphabetIndexerModifier
  extends /* @__PURE__ */ modifierFor(AlphabetIndexer, missing.AlphabetIndexerAttribute) {}
export class BadgeModifier extends /* @__PURE__ */ modifierFor(Badge, missing.BadgeAttribute) {}
export class BlankModifier extends /* @__PURE__ */ modifierFor(Blank, missing.BlankAttribute) {}
export class ButtonModifier extends /* @__PURE__ */ modifierFor(Button, missing.ButtonAttribute) {}
export class CanvasModifier extends /* @__PURE__ */ modifierFor(Canvas, missing.CanvasAttribute) {}
export class CheckboxModifier extends /* @__PURE__ */ modifierFor(Checkbox, missing.CheckboxAttribute) {}
export class CheckboxGroupModifier
  extends /* @__PURE__ */ modifierFor(CheckboxGroup, missing.CheckboxGroupAttribute) {}
export class CircleModifier extends /* @__PURE__ */ modifierFor(Circle, missing.CircleAttribute) {}
export class ColumnModifier extends /* @__PURE__ */ modifierFor(Column, missing.ColumnAttribute) {}
export class ContainerSpanModifier
  extends /* @__PURE__ */ modifierFor(ContainerSpan, missing.ContainerSpanAttribute) {}
export class CounterModifier extends /* @__PURE__ */ modifierFor(Counter, missing.CounterAttribute) {}
export class DataPanelModifier extends /* @__PURE__ */ modifierFor(DataPanel, missing.DataPanelAttribute) {}
export class DatePickerModifier
  extends /* @__PURE__ */ modifierFor(DatePicker, missing.DatePickerAttribute) {}
export class DividerModifier extends /* @__PURE__ */ modifierFor(Divider, missing.DividerAttribute) {}
export class EllipseModifier extends /* @__PURE__ */ modifierFor(Ellipse, missing.EllipseAttribute) {}
export class FlexModifier extends /* @__PURE__ */ modifierFor(Flex, missing.FlexAttribute) {}
export class FlowItemModifier extends /* @__PURE__ */ modifierFor(FlowItem, missing.FlowItemAttribute) {}
export class GaugeModifier extends /* @__PURE__ */ modifierFor(Gauge, missing.GaugeAttribute) {}
export class GridModifier extends /* @__PURE__ */ modifierFor(Grid, missing.GridAttribute) {}
export class GridColModifier extends /* @__PURE__ */ modifierFor(GridCol, missing.GridColAttribute) {}
export class GridItemModifier extends /* @__PURE__ */ modifierFor(GridItem, missing.GridItemAttribute) {}
export class GridRowModifier extends /* @__PURE__ */ modifierFor(GridRow, missing.GridRowAttribute) {}
export class HyperlinkModifier extends /* @__PURE__ */ modifierFor(Hyperlink, missing.HyperlinkAttribute) {}
export class ImageModifier extends /* @__PURE__ */ modifierFor(Image, missing.ImageAttribute) {}
export class ImageAnimatorModifier
  extends /* @__PURE__ */ modifierFor(ImageAnimator, missing.ImageAnimatorAttribute) {}
export class ImageSpanModifier extends /* @__PURE__ */ modifierFor(ImageSpan, missing.ImageSpanAttribute) {}
export class LineModifier extends /* @__PURE__ */ modifierFor(Line, missing.LineAttribute) {}
export class ListModifier extends /* @__PURE__ */ modifierFor(List, missing.ListAttribute) {}
export class ListItemModifier extends /* @__PURE__ */ modifierFor(ListItem, missing.ListItemAttribute) {}
export class ListItemGroupModifier
  extends /* @__PURE__ */ modifierFor(ListItemGroup, missing.ListItemGroupAttribute) {}
export class LoadingProgressModifier
  extends /* @__PURE__ */ modifierFor(LoadingProgress, missing.LoadingProgressAttribute) {}
export class MarqueeModifier extends /* @__PURE__ */ modifierFor(Marquee, missing.MarqueeAttribute) {}
export class MenuModifier extends /* @__PURE__ */ modifierFor(Menu, missing.MenuAttribute) {}
export class MenuItemModifier extends /* @__PURE__ */ modifierFor(MenuItem, missing.MenuItemAttribute) {}
export class MenuItemGroupModifier
  extends /* @__PURE__ */ modifierFor(MenuItemGroup, missing.MenuItemGroupAttribute) {}
export class NavDestinationModifier
  extends /* @__PURE__ */ modifierFor(NavDestination, missing.NavDestinationAttribute) {}
export class NavRouterModifier extends /* @__PURE__ */ modifierFor(NavRouter, missing.NavRouterAttribute) {}
export class NavigationModifier
  extends /* @__PURE__ */ modifierFor(Navigation, missing.NavigationAttribute) {}
export class NavigatorModifier extends /* @__PURE__ */ modifierFor(Navigator, missing.NavigatorAttribute) {}
export class NodeContainerModifier
  extends /* @__PURE__ */ modifierFor(NodeContainer, missing.NodeContainerAttribute) {}
export class PathModifier extends /* @__PURE__ */ modifierFor(Path, missing.PathAttribute) {}
export class PolygonModifier extends /* @__PURE__ */ modifierFor(Polygon, missing.PolygonAttribute) {}
export class PolylineModifier extends /* @__PURE__ */ modifierFor(Polyline, missing.PolylineAttribute) {}
export class ProgressModifier extends /* @__PURE__ */ modifierFor(Progress, missing.ProgressAttribute) {}
export class QRCodeModifier extends /* @__PURE__ */ modifierFor(QRCode, missing.QRCodeAttribute) {}
export class RadioModifier extends /* @__PURE__ */ modifierFor(Radio, missing.RadioAttribute) {}
export class RatingModifier extends /* @__PURE__ */ modifierFor(Rating, missing.RatingAttribute) {}
export class RectModifier extends /* @__PURE__ */ modifierFor(Rect, missing.RectAttribute) {}
export class RefreshModifier extends /* @__PURE__ */ modifierFor(Refresh, missing.RefreshAttribute) {}
export class RelativeContainerModifier
  extends /* @__PURE__ */ modifierFor(RelativeContainer, missing.RelativeContainerAttribute) {}
export class RowModifier extends /* @__PURE__ */ modifierFor(Row, missing.RowAttribute) {}
export class ScrollModifier extends /* @__PURE__ */ modifierFor(Scroll, missing.ScrollAttribute) {}
export class ScrollBarModifier extends /* @__PURE__ */ modifierFor(ScrollBar, missing.ScrollBarAttribute) {}
export class SearchModifier extends /* @__PURE__ */ modifierFor(Search, missing.SearchAttribute) {}
export class SelectModifier extends /* @__PURE__ */ modifierFor(Select, missing.SelectAttribute) {}
export class ShapeModifier extends /* @__PURE__ */ modifierFor(Shape, missing.ShapeAttribute) {}
export class SideBarContainerModifier
  extends /* @__PURE__ */ modifierFor(SideBarContainer, missing.SideBarContainerAttribute) {}
export class SliderModifier extends /* @__PURE__ */ modifierFor(Slider, missing.SliderAttribute) {}
export class SpanModifier extends /* @__PURE__ */ modifierFor(Span, missing.SpanAttribute) {}
export class StackModifier extends /* @__PURE__ */ modifierFor(Stack, missing.StackAttribute) {}
export class SwiperModifier extends /* @__PURE__ */ modifierFor(Swiper, missing.SwiperAttribute) {}
export class TabContentModifier
  extends /* @__PURE__ */ modifierFor(TabContent, missing.TabContentAttribute) {}
export class TabsModifier extends /* @__PURE__ */ modifierFor(Tabs, missing.TabsAttribute) {}
export class TextModifier extends /* @__PURE__ */ modifierFor(Text, missing.TextAttribute) {}
export class TextAreaModifier extends /* @__PURE__ */ modifierFor(TextArea, missing.TextAreaAttribute) {}
export class TextClockModifier extends /* @__PURE__ */ modifierFor(TextClock, missing.TextClockAttribute) {}
export class TextInputModifier extends /* @__PURE__ */ modifierFor(TextInput, missing.TextInputAttribute) {}
export class TextPickerModifier
  extends /* @__PURE__ */ modifierFor(TextPicker, missing.TextPickerAttribute) {}
export class TextTimerModifier extends /* @__PURE__ */ modifierFor(TextTimer, missing.TextTimerAttribute) {}
export class TimePickerModifier
  extends /* @__PURE__ */ modifierFor(TimePicker, missing.TimePickerAttribute) {}
export class ToggleModifier extends /* @__PURE__ */ modifierFor(Toggle, missing.ToggleAttribute) {}
export class VideoModifier extends /* @__PURE__ */ modifierFor(Video, missing.VideoAttribute) {}
export class WaterFlowModifier extends /* @__PURE__ */ modifierFor(WaterFlow, missing.WaterFlowAttribute) {}
export class XComponentModifier
  extends /* @__PURE__ */ modifierFor(XComponent, missing.XComponentAttribute) {}
