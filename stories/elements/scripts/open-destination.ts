import { NavPathStack } from 'ararat';

export default function (destination: HTMLElement): void {
  const pathStack = new NavPathStack();
  pathStack.pushPath({ name: destination.id }, false);
  Object.assign(destination.closest('ark-navigation') ?? {}, { pathStack });
}
