import { Scroller } from 'ararat';

export default function (row: HTMLElementTagNameMap['ark-row']): void {
  const scroller = new Scroller();
  for (const element of row.querySelectorAll('ark-scroll, ark-scroll-bar'))
    Object.assign(element, { scroller });
}
