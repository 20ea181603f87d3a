export { AppStorage } from './app-storage.ts';
export { Observed, Track } from './observed.ts';
export { LocalStorage, type AbstractProperty, type SubscribedAbstractProperty } from './storage.ts';
