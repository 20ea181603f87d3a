// Imported for its effect by code that mentions the inspector, so that other pages do not carry it.
import { addInspector } from './optional.ts';

addInspector();
