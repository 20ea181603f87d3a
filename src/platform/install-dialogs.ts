// Imported for its effect by code that mentions one of UIContext's dialogs, so that other pages do not carry them.
import { addDialogs } from './optional.ts';

addDialogs();
