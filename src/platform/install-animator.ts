// Imported for its effect by code that mentions `createAnimator`.
import { addAnimator } from './optional.ts';

addAnimator();
