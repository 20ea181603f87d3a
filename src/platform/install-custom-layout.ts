// Imported for its effect by code that mentions custom layout, so that other pages do not carry it.
import { addCustomLayout } from './optional.ts';

addCustomLayout();
