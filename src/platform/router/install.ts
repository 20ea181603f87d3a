// Imported for its effect by code that mentions `getRouter`, so that other pages do not carry the router.
import { UIContext } from '../../view/ui-context.ts';
import * as router from './router.ts';

Object.assign(UIContext.prototype, { getRouter: () => router });
