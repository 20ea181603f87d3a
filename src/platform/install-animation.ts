// Imported for its effect by code that animates without importing anything, so that other pages do not carry this.
import { enableExplicitAnimation } from '../style/animation/animate-to.ts';

enableExplicitAnimation();
