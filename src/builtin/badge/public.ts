export { Badge, type BadgeAttribute } from './badge.ts';
