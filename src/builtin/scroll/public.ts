export { ListItem, type ListItemAttribute } from './list-item.ts';
export { List, type ListAttribute } from './list.ts';
export { Scroll, type ScrollAttribute } from './scroll.ts';
export { ChildrenMainSize } from './children-main-size.ts';
export { ListScroller, Scroller, type OffsetResult, type ScrollOptions } from './scroller.ts';
export { ListItemGroup, type ListItemGroupAttribute } from './list-item-group.ts';
