import { untracked } from '@preact/signals-core';
import type { ArkNode } from '../node/node.ts';
import { Atom } from '../state/signal.ts';
import { message, warn } from '../values/report.ts';
import { WrappedBuilder } from '../view/component/builder.ts';
import { BuilderRoot, type BuildOptions } from './builder-root.ts';
import { Content, faces } from './content.ts';
import { createHandle, type FrameNode } from './frame-node.ts';
import { bindHandle } from './handles.ts';
import { release } from './hosting.ts';
import { Code, disposedNode, fail, notABuilder } from './messages.ts';

/** Arrays, Maps and their kind have state that a stand-in cannot forward. */
function hasFields(value: unknown): value is object {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** One build of a builder: its scope, its arguments and its handle. */
export class Build {
  readonly root: BuilderRoot;
  handle: FrameNode | null = null;
  private readonly replaced = new Atom("a builder's argument");

  constructor(
    private readonly holder: BuilderContent,
    private readonly builder: WrappedBuilder<never[]>,
    private args: unknown[],
    options: BuildOptions | undefined,
    /** Whether state inside the arguments is followed too. Otherwise only `update` changes them. */
    private readonly reactive: boolean,
  ) {
    const name = holder[Symbol.toStringTag];
    if (!(builder instanceof WrappedBuilder)) fail(notABuilder(), name, Code.Parameter);
    this.root = new BuilderRoot(name, options ?? {});
    this.fill();
  }

  get face(): ArkNode | null {
    return faces.get(this.holder) ?? null;
  }

  /** An object's fields are followed in place. Any other value can only be built again. */
  update(args = this.args): void {
    const inPlace = args.every(
      (arg, at) => Object.is(arg, this.args[at]) || (hasFields(arg) && hasFields(this.args[at])),
    );
    this.args = args;
    if (inPlace) this.replaced.changed();
    else this.fill();
  }

  release(): void {
    this.handle?.dispose();
    release(this.root);
  }

  private fill(): void {
    const args = this.args.map((arg, at) => (hasFields(arg) ? this.standIn(at) : arg));
    const face = this.root.fill(() => this.builder.builder(...(args as never[])));
    faces.set(this.holder, face);
    if (face && this.handle) bindHandle(this.handle, face, 'built');
    else if (face) this.handle = createHandle(face, 'built');
  }

  /** The builder runs once, so it gets an object that always reads from the latest argument. */
  private standIn(at: number): object {
    const latest = (): object => {
      this.replaced.track();
      return this.args[at] as object;
    };
    return new Proxy(
      {},
      {
        get: (_, key) => {
          const source = latest();
          return this.reactive ? Reflect.get(source, key) : untracked(() => Reflect.get(source, key));
        },
        set: (_, key, value) => Reflect.set(this.args[at] as object, key, value),
        has: (_, key) => key in latest(),
        ownKeys: () => Reflect.ownKeys(latest()),
        getPrototypeOf: () => Reflect.getPrototypeOf(latest()),
        getOwnPropertyDescriptor(_, key) {
          const descriptor = Reflect.getOwnPropertyDescriptor(latest(), key);
          return descriptor && { ...descriptor, configurable: true };
        },
      },
    );
  }
}

/** Null once disposed, and undefined before the first build. */
const builds = /* @__PURE__ */ new WeakMap<BuilderContent, Build | null>();

export function buildOf(holder: BuilderContent): Build | undefined {
  return builds.get(holder) ?? undefined;
}

export function startBuild(
  holder: BuilderContent,
  builder: WrappedBuilder<never>,
  args: unknown[],
  options: BuildOptions | undefined,
  reactive: boolean,
): Build {
  if (holder.isDisposed()) fail(disposedNode(`The ${holder[Symbol.toStringTag]}`), 'build()', Code.Disposed);
  const previous = buildOf(holder);
  const build = new Build(holder, builder as WrappedBuilder<never[]>, args, options, reactive);
  builds.set(holder, build);
  previous?.release();
  return build;
}

export function updateBuild(holder: BuilderContent, args?: unknown[]): void {
  const build = buildOf(holder);
  if (build) return build.update(args);
  const cause = `This ${holder[Symbol.toStringTag]} ${holder.isDisposed() ? 'has been disposed' : 'has not been built'}.`;
  warn(message('nothing_to_update', cause, 'The update has no effect.'));
}

/** What BuilderNode and ComponentContent share. */
export abstract class BuilderContent extends Content {
  /** Calls `aboutToReuse` on the components in the content. */
  reuse(param?: object): void {
    buildOf(this)?.root.reuse(param);
  }

  /** Calls `aboutToRecycle` on the components in the content. */
  recycle(): void {
    buildOf(this)?.root.recycle();
  }

  /** Reads the arguments again. Colours, language and density are followed without it. */
  updateConfiguration(): void {
    buildOf(this)?.update();
  }

  /** With true, the content is frozen whenever the component that shows it is. */
  inheritFreezeOptions(enabled: boolean): void {
    const build = buildOf(this);
    if (build) build.root.inheritsFreeze = enabled;
  }

  /** Lets go of the content. While it is in a tree it stays there, and it ends when it leaves. */
  dispose(): void {
    const build = buildOf(this);
    builds.set(this, null);
    build?.release();
  }

  isDisposed(): boolean {
    return builds.get(this) === null;
  }
}
