// Finds the clicks on links that the app should follow itself. Any <a> counts, whoever made it.

/** The link that an event is in, unless it is meant for another tab, a download or the server. */
export function ownLinkOf(event: Event): HTMLAnchorElement | undefined {
  const link = event.composedPath().find((step) => step instanceof HTMLAnchorElement);
  if (!link?.hasAttribute('href') || link.hasAttribute('download')) return undefined;
  return link.relList.contains('external') || (link.target && link.target !== '_self') ? undefined : link;
}

export function isPlainClick(event: MouseEvent): boolean {
  const { defaultPrevented, button, ctrlKey, metaKey, shiftKey, altKey } = event;
  return !defaultPrevented && button === 0 && !ctrlKey && !metaKey && !shiftKey && !altKey;
}
