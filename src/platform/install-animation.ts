// Imported for its effect by code that animates through a UIContext, or names a spring in a string.
import { addAnimation } from './optional.ts';

addAnimation();
