// Imported for its effect by code that mentions `Navigation` or `Navigator`, so that other pages do not carry it.
import { addNavigation } from './optional.ts';

addNavigation();
