export type { CustomBuilder } from '../../node/slot.ts';
export { AttributeUpdater } from './attribute-updater.ts';
export { CommonModifier } from './common-modifier.ts';
export type { ButtonConfiguration, CommonConfiguration, ContentModifier } from './content-modifier.ts';
