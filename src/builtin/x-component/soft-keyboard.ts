import type { ArkNode } from '../../node/node.ts';

/** Browsers show a keyboard only for a text field, so the component passes its focus to a hidden one. */
export class SoftKeyboard {
  private readonly field = document.createElement('textarea');
  private wanted = false;

  constructor(
    private readonly node: ArkNode,
    onText: (text: string) => void,
  ) {
    const { field } = this;
    field.tabIndex = -1;
    field.ariaLabel = node.props.accessibilityText ?? 'Keyboard input';
    // Below 16px, iOS zooms in on a field that takes focus.
    field.style.cssText =
      'position:absolute;width:1px;height:1px;opacity:0;font-size:16px;pointer-events:none';
    const deliver = (event: Event): void => {
      if ((event as InputEvent).isComposing || !field.value) return;
      const text = field.value;
      field.value = '';
      onText(text);
    };
    field.addEventListener('input', deliver);
    field.addEventListener('compositionend', deliver);
    field.addEventListener('keydown', ({ key }) => {
      // Tab goes on from the component, or Shift+Tab would stop at it a second time.
      if (key === 'Tab') node.element?.focus({ preventScroll: true });
    });
    node.withElement((element) => {
      element.addEventListener('focus', ({ relatedTarget }) => relatedTarget !== field && this.follow());
      element.addEventListener('click', () => this.follow());
    });
  }

  set(wanted: boolean): void {
    this.wanted = wanted;
    if (wanted) return this.follow();
    if (this.field.matches(':focus')) this.node.element?.focus({ preventScroll: true });
    this.field.remove();
  }

  private follow(): void {
    const { element } = this.node;
    if (!this.wanted || !element?.matches(':focus')) return;
    element.append(this.field);
    this.field.focus({ preventScroll: true });
  }
}
