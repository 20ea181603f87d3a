// Imported for its effect by code that mentions `createAnimator`.
import { UIContext } from '../view/ui-context.ts';
import Animator from './animator.ts';

Object.assign(UIContext.prototype, { createAnimator: Animator.create });
