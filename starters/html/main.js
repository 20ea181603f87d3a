import 'ararat/elements/button';
import 'ararat/elements/row';
import 'ararat/elements/text-input';

const form = document.querySelector('form');

form.addEventListener('submit', (event) => {
  event.preventDefault();
  document.querySelector('[role=status]').textContent = `Hello, ${new FormData(form).get('name')}!`;
});
