export {
  SideBarContainer,
  SideBarContainerType,
  SideBarPosition,
  type SideBarContainerAttribute,
} from './side-bar.ts';
