import { modifierClass } from '../../style/modifier.ts';
import { commonAttributes, type CommonAttribute } from '../../view/common.ts';

export class CommonModifier extends /* @__PURE__ */ modifierClass<CommonAttribute>(commonAttributes) {}
