export { RelativeContainer, type RelativeContainerAttribute } from './relative-container.ts';
