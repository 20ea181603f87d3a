import { sendMouse } from '@web/test-runner-commands';
import { mount, settled } from 'ararat';
import { onProblem } from 'ararat/internal';
import { expect } from 'chai';

let cleanUp;
let problems = [];
onProblem((problem) => problems.push(problem));

afterEach(() => {
  cleanUp?.();
  cleanUp = undefined;
  expect(problems.splice(0).map(({ text }) => text)).to.eql([]);
});

/** Mounts a compiled page until the test ends. Any warning or error fails the test. */
export async function show({ __entry: Page }) {
  const host = document.body.appendChild(document.createElement('div'));
  host.style.cssText = 'width: 400px; height: 500px';
  const app = mount(host, () => Page.create());
  cleanUp = () => {
    app.unmount();
    host.remove();
  };
  await settled();
}

export async function warningsDuring(action) {
  await action();
  const warnings = problems.filter(({ severity }) => severity === 'warning');
  problems = problems.filter(({ severity }) => severity !== 'warning');
  return warnings;
}

export const element = (id) => document.querySelector(`[data-ark-id="${id}"]`);
export const text = (id) => element(id).textContent;
export const style = (id) => getComputedStyle(element(id));

export async function click(id) {
  const { x, y, width, height } = element(id).getBoundingClientRect();
  await sendMouse({ type: 'click', position: [Math.round(x + width / 2), Math.round(y + height / 2)] });
  await settled();
}
