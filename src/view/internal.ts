export { byReference, call } from './component/call.ts';
export { decorate } from './component/decorate.ts';
export { unsupportedApi, unsupportedAttribute, unsupportedComponent } from './unsupported.ts';
