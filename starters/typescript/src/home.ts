import { Button, Column, Hyperlink, signal, Text } from 'ararat';
import { routes } from './routes.ts';

export function Home(): void {
  const count = signal(0);

  Column({ space: 16 }, () => {
    Text(() => `Count ${count.value}`).fontSize(32);
    Button('Add one').onClick(() => count.value++);
    Text('Edit src/home.ts and save. The count stays.');
    Hyperlink(routes.href('about'), 'About');
  })
    .width('100%')
    .padding(24);
}
