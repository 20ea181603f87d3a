// Imported for its effect by code that mentions one of these methods, so that other pages do not carry them.
import { UIContext } from '../view/ui-context.ts';
import { getContext } from './ability/context.ts';
import * as mediaquery from './mediaquery.ts';

Object.assign(UIContext.prototype, { getHostContext: () => getContext(), getMediaQuery: () => mediaquery });
