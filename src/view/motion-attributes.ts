import { attribute } from '../node/attribute.ts';
import { UNSET } from '../node/initial.ts';
import { GEOMETRY, parseGeometryTransition } from '../style/animation/geometry-transition.ts';
import { ON_PATH, parseMotionPath } from '../style/animation/motion-path.ts';
import { parseSharedTransition, SHARED } from './router/shared-transition.ts';

export const motionAttributes = {
  /** Under `animateTo`, a node that comes moves from the place of one with the same id that goes. */
  geometryTransition: attribute(parseGeometryTransition, UNSET, GEOMETRY),
  /** As the router changes page, it moves from the place of the node with the same id on the other page. */
  sharedTransition: attribute(parseSharedTransition, UNSET, SHARED),
  /** The path that it takes when `animateTo` moves it. */
  motionPath: attribute(parseMotionPath, UNSET, ON_PATH),
};
