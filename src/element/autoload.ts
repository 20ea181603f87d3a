import { trackLoad } from '../node/frame.ts';
import { reportError, warnUnsupported } from '../values/report.ts';

/** Calls `load` once for each `ark-*` tag that the document has now or gains later, in open shadow roots too. A tag that it leaves undefined is named. */
export function watchForTags(load: (tag: string) => Promise<unknown>): void {
  const seen = new Set<string>();
  const watched = new WeakSet<Node>();
  const observer = new MutationObserver((records) => {
    for (const { addedNodes } of records)
      for (const node of addedNodes) if (node instanceof Element) search(node);
  });

  function start(tag: string): void {
    trackLoad(load(tag)).then(
      () => customElements.get(tag) ?? warnUnsupported(`<${tag}>`),
      (error) => reportError(error, `loading <${tag}>`),
    );
  }

  function visit(element: Element): void {
    const tag = element.localName;
    if (tag.startsWith('ark-')) {
      if (!seen.has(tag) && !customElements.get(tag)) start(tag);
      seen.add(tag);
    } else if (element.shadowRoot) watch(element.shadowRoot);
    // Someone else's element gets its shadow root when it is defined.
    else if (tag.includes('-') && !element.matches(':defined') && !customElements.get(tag))
      void customElements.whenDefined(tag).then(() => visit(element));
  }

  function search(root: ParentNode): void {
    if (root instanceof Element) visit(root);
    root.querySelectorAll('*').forEach(visit);
  }

  function watch(root: Document | ShadowRoot): void {
    if (watched.has(root)) return;
    watched.add(root);
    observer.observe(root, { childList: true, subtree: true });
    search(root);
  }

  if (typeof document !== 'undefined') watch(document);
}
