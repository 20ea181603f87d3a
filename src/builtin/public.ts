export { Blank, type BlankAttribute } from './blank.ts';
export { Button, type ButtonAttribute, type ButtonOptions, type LabelStyle } from './button.ts';
export { Divider, type DividerAttribute } from './divider.ts';
export { TextInputController, type SubmitEvent } from './editable/attributes.ts';
export { TextInput, type TextInputAttribute } from './editable/text-input.ts';
export { Flex, type FlexAttribute } from './flex.ts';
export { Image, type ImageAttribute, type ImageError, type ImageLoadResult } from './image.ts';
export { Column, Row, type ColumnAttribute, type RowAttribute } from './linear.ts';
export * from './modifiers.ts';
export { ListItem, type ListItemAttribute } from './scroll/list-item.ts';
export { List, type ListAttribute } from './scroll/list.ts';
export { Scroll, type ScrollAttribute } from './scroll/scroll.ts';
export { ChildrenMainSize } from './scroll/children-main-size.ts';
export { ListScroller, Scroller, type OffsetResult, type ScrollOptions } from './scroll/scroller.ts';
export { Slider, type SliderAttribute } from './slider.ts';
export { Stack, type StackAttribute } from './stack.ts';
export type { Font } from './text/font-attributes.ts';
export { ImageSpan, type ImageSpanAttribute } from './text/image-span.ts';
export { Span, type SpanAttribute } from './text/span.ts';
export { Text, type TextAttribute } from './text/text.ts';
export { Toggle, type ToggleAttribute } from './toggle.ts';
export {
  Checkbox,
  CheckboxGroup,
  type CheckboxAttribute,
  type CheckboxGroupAttribute,
  type CheckboxGroupResult,
} from './check/checkbox.ts';
export { Radio, type RadioAttribute } from './check/radio.ts';
export { Search, SearchController, type SearchAttribute } from './editable/search.ts';
export { TextArea, TextAreaController, type TextAreaAttribute } from './editable/text-area.ts';
export { FlowItem, GridItem, type FlowItemAttribute, type GridItemAttribute } from './grid/grid-item.ts';
export { GridCol, GridRow, type GridColAttribute, type GridRowAttribute } from './grid/grid-row.ts';
export { Grid, type GridAttribute, type GridLayoutOptions } from './grid/grid.ts';
export { WaterFlowSections, type SectionOptions } from './grid/water-flow-sections.ts';
export { WaterFlow, type WaterFlowAttribute } from './grid/water-flow.ts';
export { Badge, type BadgeAttribute } from './indicator/badge.ts';
export { LoadingProgress, type LoadingProgressAttribute } from './indicator/loading-progress.ts';
export { Progress, type ProgressAttribute } from './indicator/progress.ts';
export { Rating, type RatingAttribute } from './indicator/rating.ts';
export { RelativeContainer, type RelativeContainerAttribute } from './relative-container.ts';
export { ListItemGroup, type ListItemGroupAttribute } from './scroll/list-item-group.ts';
export { Select, type SelectAttribute, type SelectOption } from './select.ts';
export { Circle, Ellipse, Line, Path, Polygon, Polyline, Rect } from './shape/shapes.ts';
export type { CircleAttribute, EllipseAttribute, LineAttribute, PathAttribute } from './shape/shapes.ts';
export type { PolygonAttribute, PolylineAttribute, RectAttribute } from './shape/shapes.ts';
export type { CustomBuilder } from '../node/slot.ts';
export { XComponentController } from './x-component/controller.ts';
export { XComponentType, type SurfaceRect } from './x-component/surface-node.ts';
export { XComponent, type XComponentAttribute } from './x-component/x-component.ts';
export * from './swiper/public.ts';
export * from './tabs/public.ts';
export * from './navigation/public.ts';
export * from './side-bar/public.ts';
export * from './canvas/public.ts';
export * from './picker/public.ts';
