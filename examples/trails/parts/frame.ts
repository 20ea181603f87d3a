import { Alignment, Column, HorizontalAlign, Scroll, Text, type Reactive } from 'ararat';
import { measure } from './look.ts';

/** A page's content in one column that scrolls. */
export function Body(content: () => void): void {
  Scroll(() => {
    Column({ space: 16 }, content)
      .use(measure)
      .alignItems(HorizontalAlign.Start)
      .padding({ top: 20, bottom: 32 });
  })
    .size({ width: '100%', height: '100%' })
    .align(Alignment.Top);
}

export function BackLink(label: Reactive<string>, url: Reactive<string>): void {
  Text(label).fontColor('var(--ark-brand)').padding({ top: 4, bottom: 4 }).link(url);
}
