import type { RotateOptions, ScaleOptions, TranslateOptions } from '../../node/attributes/effects.ts';
import type { AnimateParam } from './playback.ts';
import { EFFECT, type Effect, type Look, type Part, type Place } from './transition-attribute.ts';
import { watchTransition } from './transition.ts';

export enum TransitionEdge {
  TOP = 0,
  BOTTOM = 1,
  START = 2,
  END = 3,
}

interface TransitionEffects {
  identity: undefined;
  opacity: number;
  slideSwitch: undefined;
  move: TransitionEdge;
  translate: TranslateOptions;
  rotate: RotateOptions;
  scale: ScaleOptions;
  asymmetric: { appear: TransitionEffect; disappear: TransitionEffect };
}

interface Link {
  readonly type: keyof TransitionEffects;
  readonly effect: unknown;
  readonly animation?: AnimateParam;
}

const SLIDE_SWITCH_ANIMATION: AnimateParam = { duration: 600, curve: 'cubic-bezier(0.24,0,0.5,1)' };

/** Just beyond an edge of the page that the node is in. */
function beyond(edge: TransitionEdge, { x, y, width, height, page, rtl }: Place): Look {
  if (edge === TransitionEdge.TOP) return { translate: { y: -y - height } };
  if (edge === TransitionEdge.BOTTOM) return { translate: { y: page.height - y } };
  return { translate: { x: (edge === TransitionEdge.START) === rtl ? page.width - x : -x - width } };
}

/** How a node comes and goes. Effects are values: `animation` and `combine` return new ones. */
export class TransitionEffect {
  private links: readonly Link[];

  constructor(type: keyof TransitionEffects, effect: TransitionEffects[keyof TransitionEffects]) {
    this.links = [{ type, effect }];
  }

  /** No transition, not even the fade that `animateTo` gives by default. */
  static get IDENTITY(): TransitionEffect {
    return new TransitionEffect('identity', undefined);
  }

  static get OPACITY(): TransitionEffect {
    return TransitionEffect.opacity(0);
  }

  /** In from the start, and out to the end. */
  static get SLIDE(): TransitionEffect {
    return TransitionEffect.asymmetric(
      TransitionEffect.move(TransitionEdge.START),
      TransitionEffect.move(TransitionEdge.END),
    );
  }

  /** In from the right and out to the left, shrinking on the way. It has an animation of its own. */
  static get SLIDE_SWITCH(): TransitionEffect {
    return new TransitionEffect('slideSwitch', undefined);
  }

  static opacity(alpha: number): TransitionEffect {
    return new TransitionEffect('opacity', alpha);
  }

  static translate(options: TranslateOptions): TransitionEffect {
    return new TransitionEffect('translate', options);
  }

  static rotate(options: RotateOptions): TransitionEffect {
    return new TransitionEffect('rotate', options);
  }

  static scale(options: ScaleOptions): TransitionEffect {
    return new TransitionEffect('scale', options);
  }

  static move(edge: TransitionEdge): TransitionEffect {
    return new TransitionEffect('move', edge);
  }

  static asymmetric(appear: TransitionEffect, disappear: TransitionEffect): TransitionEffect {
    return new TransitionEffect('asymmetric', { appear, disappear });
  }

  /** The animation of this effect, and of those combined after it that have none. */
  animation(value: AnimateParam): TransitionEffect {
    const [first, ...rest] = this.links;
    return TransitionEffect.of([{ ...first, animation: value }, ...rest]);
  }

  combine(transitionEffect: TransitionEffect): TransitionEffect {
    return TransitionEffect.of([...this.links, ...transitionEffect.links]);
  }

  get [Symbol.toStringTag](): string {
    return 'TransitionEffect';
  }

  get [EFFECT](): Effect {
    return { watch: watchTransition, parts: (entering, place) => this.parts(entering, place) };
  }

  private static of(links: readonly Link[]): TransitionEffect {
    const combined = TransitionEffect.IDENTITY;
    combined.links = links;
    return combined;
  }

  private parts(entering: boolean, place: Place, inherited?: AnimateParam): Part[] {
    let animation = inherited;
    return this.links.flatMap(({ type, effect, animation: own }): Part[] => {
      animation = own ?? animation;
      switch (type) {
        case 'identity':
          return [];
        case 'asymmetric': {
          const { appear, disappear } = effect as TransitionEffects['asymmetric'];
          return (entering ? appear : disappear).parts(entering, place, animation);
        }
        case 'slideSwitch': {
          const look = { translate: { x: entering ? '100%' : '-100%' } };
          return [{ look, animation: animation ?? SLIDE_SWITCH_ANIMATION, dips: true }];
        }
        case 'move':
          return [{ look: beyond(effect as TransitionEdge, place), animation }];
        default:
          return [{ look: { [type]: effect }, animation }];
      }
    });
  }
}
