export { Flex, type FlexAttribute } from './flex.ts';
