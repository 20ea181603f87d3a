import { afterConstruction, memberDecorator, type FieldDecorator, type TypeDecorator } from './members.ts';
import { observe } from './observe.ts';

/** Instances report changes of their properties to each state variable that holds them. */
export const Observed: TypeDecorator = (target) =>
  afterConstruction(target, (instance) => observe(instance, target.name));

/** Only what reads this property is updated when it changes. The class's other properties update nothing. */
export const Track: FieldDecorator = /* @__PURE__ */ memberDecorator({ tracked: true });
