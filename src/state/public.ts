export { AppStorage } from './app-storage.ts';
export { Observed, Track } from './observed.ts';
export { LocalStorage, type AbstractProperty, type SubscribedAbstractProperty } from './storage.ts';
export { AppStorageV2 } from './app-storage-v2.ts';
export { Monitor, SyncMonitor, type IMonitor, type IMonitorValue } from './monitor.ts';
export { Computed, ObservedV2, Trace, Type } from './observed-v2.ts';
