// What the browser does for a native control once an event has passed, and leaves undone for a custom one.

/** Runs `act` when the event has been to all its listeners, any of which may cancel it. */
export function afterDispatch(event: Event, act: () => void): void {
  const path = event.composedPath();
  let pending = true;
  const finish = (): void => {
    for (const target of path) target.removeEventListener(event.type, check);
    if (!pending) return;
    pending = false;
    act();
  };
  const check = (seen: Event): void => {
    if (seen === event && (event.cancelBubble || event.currentTarget === path.at(-1))) finish();
  };
  for (const target of path) target.addEventListener(event.type, check);
  // For an event that is stopped at once, or does not bubble.
  setTimeout(finish);
}

/** Not `form.elements`, which a field of that name would hide. */
export function controlsOf(form: HTMLFormElement): Element[] {
  return [...(Reflect.get(HTMLFormElement.prototype, 'elements', form) as HTMLFormControlsCollection)];
}

export function defaultButtonOf(form: HTMLFormElement): HTMLElement | undefined {
  return controlsOf(form).find((each) => (each as { type?: unknown }).type === 'submit') as HTMLElement;
}

export function isEnter(event: KeyboardEvent): boolean {
  return event.key === 'Enter' && !event.isComposing && !event.defaultPrevented;
}

/** What Enter in a field does. A disabled button takes no click, which blocks the form as it should. */
export function submitImplicitly(form: HTMLFormElement): void {
  const button = defaultButtonOf(form);
  if (button) button.click();
  else HTMLFormElement.prototype.requestSubmit.call(form);
}
