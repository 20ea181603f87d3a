import '../page.css';
import { ACTIONS, makeRows, type Action } from './data.ts';

document.body.innerHTML = `<nav>${ACTIONS.map((id) => `<button id="${id}">${id}</button>`).join('')}<span id="count">0</span></nav><main></main>`;
const main = document.querySelector('main') as HTMLElement;
const template = Object.assign(document.createElement('div'), {
  className: 'row',
  innerHTML: '<span> </span><span> </span><span>x</span>',
});
const textOf = (row: Node, cell: number): Text => row.childNodes[cell].firstChild as Text;

function append(count: number): void {
  for (const { id, label } of makeRows(count)) {
    const row = template.cloneNode(true);
    textOf(row, 0).data = String(id);
    textOf(row, 1).data = label;
    main.append(row);
  }
}

const run: Record<Action, () => unknown> = {
  create: () => [main.replaceChildren(), append(1000)],
  'create-many': () => [main.replaceChildren(), append(10_000)],
  append: () => append(1000),
  update: () =>
    main.childNodes.forEach((row, index) => index % 10 === 0 && textOf(row, 1).appendData(' !!!')),
  swap() {
    const [second, other, after] = [1, 998, 999].map((index) => main.children[index]);
    main.insertBefore(other, second);
    main.insertBefore(second, after);
  },
  clear: () => main.replaceChildren(),
};

let selected: Element | undefined;

document.body.addEventListener('click', (event) => {
  const target = event.target as HTMLElement;
  const row = target.closest('.row');
  if (!row) run[target.id as Action]?.();
  else if (target === row.lastChild) row.remove();
  else {
    selected?.classList.remove('selected');
    (selected = row).classList.add('selected');
  }
  if (!row?.isConnected)
    (document.getElementById('count') as HTMLElement).textContent = String(main.childElementCount);
});
