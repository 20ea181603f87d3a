export { MenuItemGroup, type MenuItemGroupAttribute } from './menu-item-group.ts';
export { MenuItem, type MenuItemAttribute, type MenuItemOptions } from './menu-item.ts';
export { Menu, SubMenuExpandingMode, type MenuAttribute } from './menu.ts';
