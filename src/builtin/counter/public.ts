export { Counter, type CounterAttribute } from './counter.ts';
