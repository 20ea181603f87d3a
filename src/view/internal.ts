export { byReference, call } from './call.ts';
export { decorate } from './decorate.ts';
export { unsupportedApi, unsupportedAttribute, unsupportedComponent } from './unsupported.ts';
