// A chart from another library, uPlot, in a node that layout sizes.
import { effect, Html, onCleanup, signal } from 'ararat';
import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import type { Trail } from '../model.ts';
import { isDark } from '../scheme.ts';
import { kilometres, metres } from './facts.ts';

const HEIGHT = 240;
const LEGEND = 32;

export function ProfileChart(trail: () => Trail): void {
  const holder = document.createElement('div');
  const width = signal(0);

  effect(() => {
    if (width.value === 0) return;
    const { profile, distance } = trail();
    // A canvas cannot read CSS variables.
    const [line, ink] = isDark.value ? ['#7fd6a5', '#a3b0a8'] : ['#1d6b45', '#56625b'];
    const axis = { stroke: ink, grid: { stroke: `${ink}22`, width: 1 }, ticks: { show: false } };
    const chart = new uPlot(
      {
        width: width.value,
        height: HEIGHT,
        scales: { x: { time: false } },
        axes: [{ ...axis, size: 28 }, axis],
        cursor: { y: false, drag: { x: false } },
        series: [
          { label: 'Distance', value: (_, along) => (along === null ? '–' : kilometres(along)) },
          {
            label: 'Height',
            value: (_, height) => (height === null ? '–' : metres(height)),
            stroke: line,
            fill: `${line}26`,
            width: 2,
            points: { show: false },
          },
        ],
      },
      [profile.map((_, at) => (at * distance) / (profile.length - 1)), profile],
      holder,
    );
    onCleanup(() => chart.destroy());
  });

  Html(holder)
    .size({ width: '100%', height: HEIGHT + LEGEND })
    .accessibilityText(
      () => `Heights from ${metres(Math.min(...trail().profile))} to ${metres(Math.max(...trail().profile))}`,
    )
    .onSizeChange((_, size) => (width.value = Number(size.width)));
}
