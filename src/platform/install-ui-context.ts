// Imported for its effect by code that mentions a host service of UIContext, so that other pages do not carry it.
import { addHostServices } from './optional.ts';

addHostServices();
