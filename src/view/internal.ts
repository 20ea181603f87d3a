export { byReference, call } from './component/call.ts';
export { decorate } from './component/decorate.ts';
export { initialised } from './fields/v2.ts';
export { unsupportedApi, unsupportedAttribute, unsupportedComponent } from './unsupported.ts';
