export { Stack, type StackAttribute } from './stack.ts';
