// Imported for its effect by code that mentions a FrameNode look-up, so that other pages do not carry it.
import { addFrameNodeLookups } from './optional.ts';

addFrameNodeLookups();
