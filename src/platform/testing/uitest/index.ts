// @ohos.UiTest
export { Component, UiComponent } from './component.ts';
export { Driver, Driver as UiDriver, PointerMatrix } from './driver.ts';
export * from './enums.ts';
export { By, BY, On, ON } from './on.ts';
export { UIEventObserver, UiWindow } from './window.ts';
