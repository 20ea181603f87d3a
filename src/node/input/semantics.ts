import { warnUnsupported } from '../../values/report.ts';
import type { Effects } from '../attribute.ts';
import { afterPaint } from '../frame.ts';
import type { ArkNode } from '../node.ts';
import { nodeOfElement } from '../painting.ts';
import { findNode } from '../screen.ts';

export const FOCUSABLE = 'button,input,textarea,select,a[href],[tabindex]';

/** Sets an attribute, or removes it for undefined. */
export function setAttribute(
  element: Element | null,
  name: string,
  value: string | number | boolean | undefined,
): void {
  if (value === undefined) element?.removeAttribute(name);
  else element?.setAttribute(name, String(value));
}

function roleOf({ props, type, outline }: ArkNode, control: HTMLElement): string | undefined {
  if (props.accessibilityLevel === 'no') return 'none';
  if (outline) return outline.role;
  if (type.spec.role === 'listitem') return type.spec.role;
  if (props.accessibilityChecked !== undefined) return 'checkbox';
  // A button hides its children from screen readers, so a row that holds controls cannot be one.
  if (props.onClick && !(control.firstElementChild && control.querySelector(FOCUSABLE))) return 'button';
  if (type.spec.role) return type.spec.role;
  if (props.accessibilityText) return type.spec.namedRole ?? 'group';
  return props.accessibilityGroup ? 'group' : undefined;
}

export function isFocusableByDefault({ isNativeControl, props }: ArkNode): boolean {
  return (
    isNativeControl || props.onClick !== undefined || props.focusOnTouch === true || props.tabStop === true
  );
}

/** Gives the element its role, name, place in the Tab order and disabled state. */
export function paintSemantics(node: ArkNode): void {
  const { props, control, element, isNativeControl, isEnabled } = node;
  if (!control || !element) return;
  const focusable = props.focusable ?? isFocusableByDefault(node);
  const order = props.tabIndex === undefined ? undefined : Math.max(-1, Math.trunc(props.tabIndex));
  const isLink = control.localName === 'a' && node.href !== undefined;
  // A link or a control has a role and a state of its own.
  if ((isLink || isNativeControl) && props.accessibilityChecked !== undefined)
    warnUnsupported(`${node.name}.accessibilityChecked`, node.path);
  if (isLink) {
    setAttribute(control, 'href', isEnabled ? node.href : undefined);
    setAttribute(control, 'role', isEnabled ? undefined : 'link');
    setAttribute(control, 'aria-disabled', !isEnabled || undefined);
    setAttribute(control, 'tabindex', props.focusable === false ? -1 : order);
  } else if (isNativeControl) {
    control.toggleAttribute('disabled', !isEnabled);
    setAttribute(control, 'tabindex', focusable ? order : -1);
  } else {
    const role = roleOf(node, control);
    setAttribute(control, 'role', role);
    setAttribute(control, 'aria-checked', props.accessibilityChecked);
    setAttribute(control, 'tabindex', focusable && isEnabled ? (order ?? 0) : undefined);
    setAttribute(control, 'aria-disabled', role && !isEnabled ? true : undefined);
  }
  setAttribute(control, 'aria-label', props.accessibilityText || undefined);
  setAttribute(element, 'aria-hidden', props.accessibilityLevel === 'no-hide-descendants' || undefined);
}

/** Focuses the node, or else the first thing inside it that can be. Returns whether anything was. */
export function focusNode({ control }: ArkNode): boolean {
  const target = control?.matches(FOCUSABLE) ? control : control?.querySelector<HTMLElement>(FOCUSABLE);
  target?.focus();
  return target?.matches(':focus') ?? false;
}

export function focusByDefault(node: ArkNode, _element: HTMLElement, wanted: boolean | undefined): void {
  if (wanted) afterPaint(() => focusNode(node));
}

function followPress(event: MouseEvent): void {
  const nearest = (event.target as Element).closest(FOCUSABLE);
  const node = nodeOfElement(event.currentTarget);
  const wanted = node?.props.focusOnTouch;
  if (wanted === false && nearest === node?.control) event.preventDefault();
  // The press was beside the control, as on a Search's icon.
  if (wanted && !node.contains(nearest) && focusNode(node)) event.preventDefault();
}

export function paintFocusOnTouch(node: ArkNode, element: HTMLElement): void {
  element.addEventListener('mousedown', followPress);
  paintSemantics(node);
}

export const focusControl = {
  /** Moves the focus to the node with this `id` in the next frame. Returns whether there is one. */
  requestFocus(id: string): boolean {
    const find = (): ArkNode | undefined => findNode((node) => node.props.id === id);
    afterPaint(() => {
      const node = find();
      if (node) focusNode(node);
    });
    return find() !== undefined;
  },
};

export const SEMANTICS: Effects = { paint: paintSemantics };
