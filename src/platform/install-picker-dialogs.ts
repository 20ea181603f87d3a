// Imported for its effect by code that mentions one of UIContext's picker dialogs, so that other pages do not carry them.
import { addPickerDialogs } from './optional.ts';

addPickerDialogs();
