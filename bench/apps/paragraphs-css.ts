import './page.css';
import { paragraphs } from './prose.ts';

document.body.innerHTML =
  '<nav><button id="create">Create</button><button id="clear">Clear</button></nav><main><div style="width:400px"></div></main>';
const column = document.querySelector('main div') as HTMLElement;
const paragraph = (textContent: string): HTMLElement =>
  Object.assign(document.createElement('p'), { textContent });

document
  .getElementById('create')
  ?.addEventListener('click', () => column.append(...paragraphs().map(paragraph)));
document.getElementById('clear')?.addEventListener('click', () => column.replaceChildren());
