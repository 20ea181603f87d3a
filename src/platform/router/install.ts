// Imported for its effect by code that mentions `getRouter`, so that other pages do not carry it.
import { addRouter } from '../optional.ts';

addRouter();
