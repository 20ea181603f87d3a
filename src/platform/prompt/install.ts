// Imported for its effect by code that mentions `getPromptAction`, so that other pages do not carry it.
import { addPromptAction } from '../optional.ts';

addPromptAction();
