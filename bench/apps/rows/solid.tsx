import { batch, createSelector, createSignal, For } from 'solid-js';
import { render } from 'solid-js/web';
import '../page.css';
import { ACTIONS, makeRows, type Action } from './data.ts';

const items = (count: number) =>
  makeRows(count).map(({ id, label: text }) => {
    const [label, setLabel] = createSignal(text);
    return { id, label, setLabel };
  });

function Page() {
  const [rows, setRows] = createSignal(items(0));
  const [selected, select] = createSignal(0);
  const isSelected = createSelector(selected);
  const run: Record<Action, () => unknown> = {
    create: () => setRows(items(1000)),
    'create-many': () => setRows(items(10_000)),
    append: () => setRows([...rows(), ...items(1000)]),
    update: () =>
      batch(() =>
        rows().forEach((row, index) => index % 10 === 0 && row.setLabel((label) => `${label} !!!`)),
      ),
    swap: () => setRows(rows().with(1, rows()[998]).with(998, rows()[1])),
    clear: () => setRows([]),
  };
  return (
    <>
      <nav>
        <For each={ACTIONS}>
          {(action) => (
            <button id={action} onClick={run[action]}>
              {action}
            </button>
          )}
        </For>
        <span id="count">{rows().length}</span>
      </nav>
      <main>
        <For each={rows()}>
          {(row) => (
            <div class="row" classList={{ selected: isSelected(row.id) }}>
              <span textContent={row.id} />
              <span textContent={row.label()} onClick={() => select(row.id)} />
              <span onClick={() => setRows(rows().filter((other) => other !== row))}>x</span>
            </div>
          )}
        </For>
      </main>
    </>
  );
}

render(Page, document.body);
