// Styles that the pages share. The colours are in theme.css.
import { ButtonStyleMode, ButtonType, FontWeight } from 'ararat';
import type { ButtonAttribute, CommonAttribute, NavDestinationAttribute, TextAttribute } from 'ararat';

export const MUTED = 'var(--ark-hint)';

/** As wide as a phone, and centred in anything wider. */
export function measure(box: CommonAttribute): void {
  box.width('min(100vw - 32px, 56rem)');
}

export function card(box: CommonAttribute): void {
  box.backgroundColor('var(--card)').borderRadius(16).border({ width: 1, color: 'var(--ark-divider)' });
}

export function page(destination: NavDestinationAttribute): void {
  destination.hideTitleBar(true).backgroundColor('var(--page)');
}

export function title(text: TextAttribute): void {
  text.fontSize('1.75rem').fontWeight(FontWeight.Bold).heading(1);
}

export function quiet(button: ButtonAttribute): void {
  button.type(ButtonType.Capsule).buttonStyle(ButtonStyleMode.TEXTUAL);
}
