import { showToast } from '../../dist/browser/autoload.js';

const root = document.documentElement;
const form = document.querySelector('#settings');
const values = () => Object.fromEntries(new FormData(form));

function applyAppearance() {
  const { scheme, radius } = values();
  root.style.colorScheme = scheme;
  root.style.setProperty('--ark-radius', `${radius}px`);
}

form.addEventListener('change', applyAppearance);

form.addEventListener('submit', (event) => {
  event.preventDefault();
  showToast(`Thank you, ${values().name}. This example keeps nothing.`);
});

document.querySelector('#confirm').addEventListener('close', ({ target }) => {
  if (target.returnValue !== 'restore') return;
  form.reset();
  applyAppearance();
});

document.querySelector('#actions').addEventListener('select', ({ detail: { value, item } }) => {
  if (value === 'direction') root.dir = item.selected ? 'rtl' : 'ltr';
  // After the menu has closed, so that it is not on the paper.
  if (value === 'print') setTimeout(print, 300);
  if (value === 'review') {
    const sheet = document.querySelector('#review');
    sheet.querySelector('pre').textContent = JSON.stringify(values(), null, 2);
    sheet.open = true;
  }
});
