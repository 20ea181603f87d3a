import { trackLoad } from '../../node/frame.ts';
import { reportError } from '../../values/report.ts';
import { topPage } from '../../view/router/stack.ts';

/** Makes going back from the top page ask first. `answered` is told whether the user chose to leave. */
export function askBeforeBack(message: string | undefined, answered?: (leaves: boolean) => void): void {
  const page = topPage();
  if (!page) return;
  const ask = async (leave: () => void): Promise<void> => {
    // Few apps ask, and all that hold the router would carry the dialog.
    const { showAlert } = await import('../../view/overlay/alert.ts');
    const stay = (): void => answered?.(false);
    const action = (): void => {
      answered?.(true);
      if (topPage() === page) leave();
    };
    const buttons = [
      { value: 'Cancel', action: stay },
      { value: 'OK', action },
    ];
    showAlert('router', { message, buttons, cancel: stay });
  };
  page.backAlert =
    message === undefined
      ? undefined
      : (leave) =>
          void trackLoad(ask(leave)).catch((error: unknown) =>
            reportError(error, 'asking before going back'),
          );
}
