import { effect, signal } from 'ararat';

const SCHEME = 'trails:scheme';
const systemScheme = matchMedia('(prefers-color-scheme: dark)');

/** Follows the system until the reader chooses. */
export const isDark = signal((localStorage.getItem(SCHEME) ?? (systemScheme.matches && 'dark')) === 'dark');
systemScheme.addEventListener(
  'change',
  ({ matches }) => localStorage.getItem(SCHEME) ?? (isDark.value = matches),
);
effect(() => void (document.documentElement.style.colorScheme = isDark.value ? 'dark' : 'light'));

export function switchScheme(): void {
  isDark.value = !isDark.value;
  localStorage.setItem(SCHEME, isDark.value ? 'dark' : 'light');
}
