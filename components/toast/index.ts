import { showToast as show, type ShowToastOptions } from '../../src/platform/prompt/toast.ts';

/** Shows a short message over the page, and has screen readers say it. It takes the place of one that is still showing. */
export function showToast(message: string | ShowToastOptions): void {
  show(typeof message === 'string' ? { message, duration: 4000 } : { duration: 4000, ...message });
}
