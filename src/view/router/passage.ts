// The motion from one of the router's pages to another.
import { inDraw } from '../../node/frame.ts';
import type { ICurve, TimedCurve } from '../../style/animation/curve.ts';
import { Glide } from '../../style/animation/glide.ts';
import { display } from '../../layout/pixels.ts';
import { nodeOf } from '../component/component-node.ts';
import { runHook } from '../scope.ts';
import type { Page } from './page.ts';

export enum RouteType {
  None = 0,
  Push = 1,
  Pop = 2,
}

/** How one page comes or goes. */
export interface PageMotion {
  readonly duration: number;
  readonly curve?: ICurve;
  step(style: CSSStyleDeclaration, progress: number, type: RouteType): void;
}

/** What `PageTransitionEnter` and `PageTransitionExit` say, while a page's `pageTransition` runs. */
export const declared: { list?: { enters: boolean; type: RouteType; motion(): PageMotion }[] } = {};

/** Something else that moves as the pages change. It calls `done` at the end of each of its glides. */
export type Passenger = (from: HTMLElement, to: HTMLElement, done: () => void) => Glide[];

export const passengers = /* @__PURE__ */ new Set<Passenger>();

const USUAL_MS = 350;
/** How far a covered page moves aside, as a share of its width. */
const PARALLAX = 0.2;

/** The length and the curve of a motion that waits first. */
export function delayed(delay: number, duration: number, curve: TimedCurve): [number, ICurve] {
  const length = curve.duration ?? duration;
  const interpolate = (fraction: number): number =>
    curve.interpolate(Math.max(0, (fraction * (delay + length) - delay) / length) || 0);
  return [length > 0 ? delay + length : 0, { interpolate }];
}

function ownMotion({ view }: Page, enters: boolean, type: RouteType): PageMotion | undefined {
  if (!view?.pageTransition) return undefined;
  const list: typeof declared.list = (declared.list = []);
  runHook(nodeOf(view), 'pageTransition()', () => view.pageTransition?.());
  declared.list = undefined;
  return list.findLast((each) => each.enters === enters && (each.type || type) === type)?.motion();
}

/** A page is see-through, and the one on top must hide the other as it slides over it. */
function windowColor(): string {
  const colors = [document.body, document.documentElement].map(
    (each) => getComputedStyle(each).backgroundColor,
  );
  return colors.find((color) => color !== 'rgba(0, 0, 0, 0)') ?? 'Canvas';
}

/** A page `under` a motion of the app's own fades for as long, since that may never cover it. */
function usualMotion(enters: boolean, isUpper: boolean, under: PageMotion | undefined): PageMotion {
  const background = isUpper ? windowColor() : '';
  const reach = (display.rtl ? -100 : 100) * (isUpper ? 1 : -PARALLAX);
  return {
    duration: under?.duration ?? USUAL_MS,
    curve: under?.curve,
    step(style, progress) {
      const away = enters ? 1 - progress : progress;
      Object.assign(style, {
        translate: `${away * reach}%`,
        background,
        opacity: under ? String(1 - away) : '',
      });
    },
  };
}

let finishRunning: (() => void) | undefined;

/** Ends the passage that is under way, if there is one. */
export function finishPassage(): void {
  finishRunning?.();
}

/** Keeps `from` in sight while it gives way to `to`, and then calls `end`. */
export function startPassage(from: Page, to: Page, type: RouteType, end: () => void): void {
  const glides: Glide[] = [];
  let isStarting = true;
  const finish = (): void => {
    finishRunning = undefined;
    isStarting = true;
    for (const glide of glides) glide.finish();
    for (const page of [from, to]) page.clearPose();
    end();
  };
  const done = (): void => {
    if (!isStarting && glides.every(({ isRunning }) => !isRunning)) finish();
  };
  const begin = (): void => {
    if (finishRunning !== finish) return;
    const motions = [ownMotion(from, false, type), ownMotion(to, true, type)];
    // First, since they measure the pages in their places.
    for (const passenger of passengers) glides.push(...passenger(from.element, to.element, done));
    [from, to].forEach(({ element: { style } }, at) => {
      const enters = at === 1;
      const isUpper = enters === (type === RouteType.Push);
      const motion = motions[at] ?? usualMotion(enters, isUpper, isUpper ? undefined : motions[1 - at]);
      const glide = new Glide({ disposed: false });
      const arrive = (): void => {
        if (!enters) style.opacity = '0';
        done();
      };
      glides.push(glide);
      glide.start(motion.duration, (progress) => motion.step(style, progress, type), arrive, motion.curve);
    });
    isStarting = false;
    done();
  };
  finishRunning = finish;
  from.element.style.visibility = from.element.style.opacity = '';
  (type === RouteType.Push ? to : from).element.style.zIndex = '1';
  // Once the page that comes has been laid out and painted.
  inDraw(begin);
}
