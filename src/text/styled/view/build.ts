import { FILTER } from '../../../graphics/drawing/support.ts';
import { createSurface } from '../../../graphics/pixel-map.ts';
import { display } from '../../../layout/pixels.ts';
import { warn } from '../../../values/report.ts';
import type { TextHost } from '../../content.ts';
import { ORNAMENT } from '../../geometry/atoms.ts';
import { SpanGestures, type CustomSpan } from '../attachments.ts';
import { pictureFailed, unsafeLink } from '../messages.ts';
import { UrlStyle } from '../styles.ts';
import { isSafeLink } from '../urls.ts';
import { listenForGestures } from './gestures.ts';
import { RUN_DEFAULTS, type ParagraphPlan, type PicturePlan, type RunPlan, type Wrapper } from './plan.ts';

/** The room kept for a custom span. */
export interface Slot {
  readonly span: CustomSpan;
  readonly element: HTMLElement;
}

export const SLOT = 'data-ark-custom-span';

/** `all:revert` keeps the host page's rules for links and pictures from changing what was measured. */
export function styled(css: string, tag = 'span'): HTMLElement {
  const element = document.createElement(tag);
  element.style.cssText = (tag === 'span' ? '' : 'all:revert;') + css;
  return element;
}

/** Shows the picture only once its pixels have been through the filter. */
async function recolor(image: HTMLImageElement, filter: NonNullable<PicturePlan['filter']>): Promise<void> {
  const [picture, result] = [0, 1].map(() => createSurface(image.naturalWidth, image.naturalHeight));
  picture.drawImage(image, 0, 0);
  result.drawImage(filter[FILTER](picture).canvas, 0, 0);
  image.src = result.canvas.toDataURL();
  await image.decode();
  image.style.opacity = '';
}

function buildPicture({ url, css, natural, filter }: PicturePlan, host: TextHost): HTMLElement {
  const image = styled(`box-sizing:border-box;${css}`, 'img') as HTMLImageElement;
  Object.assign(image, { alt: '', draggable: false });
  const { style } = image;
  const given = [style.width, style.height].filter((length) => length !== 'revert').length;
  const sized = given === 2;
  const takeSize = (width: number, height: number): void => {
    style.aspectRatio = `${width}/${height}`;
    if (given === 0) Object.assign(style, { width: `${width}px`, maxWidth: '100%' });
  };
  // A picture with an empty `alt` that fails to load would otherwise lose its box.
  style.display = 'inline-block';
  if (natural && !sized) takeSize(...natural);
  if (url === undefined) return image;
  if (filter) [image.crossOrigin, style.opacity] = ['anonymous', '0'];
  image.src = url;
  const loaded = (): void => {
    if (natural || sized) return;
    takeSize(image.naturalWidth / display.density, image.naturalHeight / display.density);
    host.relayout();
  };
  host.waitFor(
    image
      .decode()
      .then(loaded)
      .then(() => filter && recolor(image, filter))
      .catch(() => warn(pictureFailed(url), host.path)),
  );
  return image;
}

function buildWrapper({ value, css }: Wrapper, host: TextHost): HTMLElement {
  if (value instanceof UrlStyle && isSafeLink(value.url)) {
    const link = styled('color:var(--ark-brand,light-dark(#007dff,#317af7));text-decoration:none', 'a');
    link.addEventListener('click', (event) => host.consume(event));
    return Object.assign(link, { href: value.url, target: '_blank', rel: 'noopener noreferrer' });
  }
  const element = styled(css);
  if (value instanceof UrlStyle) warn(unsafeLink(value.url), host.path);
  if (value instanceof SpanGestures) listenForGestures(element, value.handlers, host);
  return element;
}

function buildRun(
  { text, css, script, picture, custom }: RunPlan,
  host: TextHost,
  slots: Slot[],
): HTMLElement {
  if (picture) return buildPicture(picture, host);
  if (custom) {
    const element = styled('display:inline-block;vertical-align:bottom');
    element.setAttribute(SLOT, '');
    slots.push({ span: custom, element });
    return element;
  }
  const element = styled(css);
  (script ? element.appendChild(styled(script)) : element).textContent = text;
  return element;
}

/** A block around one inline element, whose bounds are those of the lines. Custom spans are added to `slots`. */
export function buildParagraph({ marker, runs }: ParagraphPlan, host: TextHost, slots: Slot[]): HTMLElement {
  const block = document.createElement('span');
  const inline = block.appendChild(document.createElement('span'));
  if (marker) inline.appendChild(buildPicture(marker, host)).setAttribute(ORNAMENT, '');
  if (runs.length === 0) inline.appendChild(styled(RUN_DEFAULTS)).append(document.createElement('br'));
  const open: { wrapper: Wrapper; element: HTMLElement }[] = [];
  const innermost = (): HTMLElement => open.at(-1)?.element ?? inline;
  for (const run of runs) {
    let kept = 0;
    while (kept < open.length && open[kept].wrapper.value === run.wrappers[kept]?.value) kept++;
    open.length = kept;
    for (const wrapper of run.wrappers.slice(kept))
      open.push({ wrapper, element: innermost().appendChild(buildWrapper(wrapper, host)) });
    innermost().append(buildRun(run, host, slots));
  }
  return block;
}
