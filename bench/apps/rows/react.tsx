import { memo, useCallback, useState } from 'react';
import { createRoot } from 'react-dom/client';
import '../page.css';
import { ACTIONS, reduce, type RowData } from './data.ts';

interface RowProps {
  row: RowData;
  selected: boolean;
  select(id: number): void;
  remove(id: number): void;
}

const Row = memo(({ row, selected, select, remove }: RowProps) => (
  <div className={selected ? 'row selected' : 'row'}>
    <span>{row.id}</span>
    <span onClick={() => select(row.id)}>{row.label}</span>
    <span onClick={() => remove(row.id)}>x</span>
  </div>
));

function Page() {
  const [rows, setRows] = useState<readonly RowData[]>([]);
  const [selected, select] = useState(0);
  const remove = useCallback((id: number) => setRows((all) => all.filter((row) => row.id !== id)), []);
  return (
    <>
      <nav>
        {ACTIONS.map((action) => (
          <button key={action} id={action} onClick={() => setRows(reduce(rows, action))}>
            {action}
          </button>
        ))}
        <span id="count">{rows.length}</span>
      </nav>
      <main>
        {rows.map((row) => (
          <Row key={row.id} row={row} selected={row.id === selected} select={select} remove={remove} />
        ))}
      </main>
    </>
  );
}

createRoot(document.body).render(<Page />);
