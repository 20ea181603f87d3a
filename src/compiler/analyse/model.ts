/** What the analysis finds out, and the emitter acts on. */
import type { Reporter } from '../diagnostics.ts';
import type { CompileOptions, ImportResolution } from '../options.ts';
import type { Call, ClassNode, Decorator, Member, Node, NodeOf } from '../parse/ast.ts';
import type { Source } from '../source.ts';
import type { Binding, Scopes } from './scopes.ts';

export interface Struct {
  readonly name: string;
  readonly members: ReadonlyMap<string, Member>;
  /** The fields that a parent must pass, with the decorator that says so. */
  readonly required: ReadonlyMap<string, string>;
  readonly builderParams: string[];
}

/** A @Styles method, or a global @Styles or @Extend function. */
export interface Style {
  readonly name: string;
  readonly isMethod: boolean;
  /** The component that an @Extend is for. */
  readonly component?: string;
  /** An @AnimatableExtend, whose argument is interpolated. */
  readonly isAnimatable?: boolean;
}

export type Attribute =
  | { kind: 'plain'; name: Node; args: Node[] }
  | { kind: 'style'; name: Node; args: Node[]; style: Style }
  | { kind: 'unsupported'; name: Node; api: string };

export interface Element {
  /** `loop` is ForEach and its like. `custom` is a struct or a builder: an import could be either. */
  readonly role: 'builtin' | 'loop' | 'custom' | 'unsupported';
  readonly name: string;
  readonly call: Call;
  readonly children?: Node;
  readonly attributes: Attribute[];
  /** Called through `?.`, so skipped when there is nothing to call. */
  readonly optional?: boolean;
}

/** How to write a node that does not stay as it is. */
export type Lowering =
  | { kind: 'element'; element: Element }
  | { kind: 'deferred-element'; element: Element }
  | { kind: 'branch'; node: NodeOf<'IfStatement'> }
  | { kind: 'style-function'; style: Style }
  | { kind: 'style-chain'; attributes: Attribute[] }
  /** A value in stateStyles: a block, a named style, or neither when it is empty. */
  | { kind: 'state-style'; body?: Node; style?: Style }
  | { kind: 'bound-builder'; name: string }
  /** `$x`, `$$this` and `$$x`. */
  | { kind: 'reference'; text: string; twoWay: boolean }
  | { kind: 'runtime-name'; name: string }
  /** A member that an enum does not have. */
  | { kind: 'missing-member'; api: string }
  | { kind: 'unsupported'; api: string };

export interface Analysis {
  readonly source: Source;
  readonly reporter: Reporter;
  readonly options: CompileOptions;
  readonly scopes: Scopes;
  readonly lowerings: Map<Node, Lowering>;
  readonly structs: Map<Node, Struct>;
  /** Global styles, by `styleKey`. */
  readonly styles: Map<string, Style>;
  /** The decorators to apply at run time, for each class and member that has any. */
  readonly decorators: Map<Node, AppliedDecorator[]>;
  /** Free names to import from `ararat`. */
  readonly globals: Set<string>;
  /** The bindings that are used as values. */
  readonly used: Set<Binding>;
  /** By the string literal that names the module. */
  readonly resolutions: Map<Node, ImportResolution>;
  /** The API that each unsupported import specifier stands for. */
  readonly unsupportedImports: Map<Node, string>;
  /** Names exported with a value. Any other exported name is a type. */
  readonly valueExports: Set<string>;
  entry?: ClassNode;
}

export interface AppliedDecorator {
  readonly node: Decorator;
  /** Set when it is one of ArkUI's that the runtime lacks. */
  readonly unsupported?: string;
}

/** Where the walk is. */
export interface Context {
  readonly analysis: Analysis;
  readonly struct?: Struct;
  /** In an argument of a built-in component or attribute, and not in a function there. */
  readonly inBuiltinArgument?: boolean;
  /** In an expression that will be moved into a function of its own. */
  readonly isDeferred?: boolean;
}

export function styleKey(name: string, component = ''): string {
  return `${component}.${name}`;
}
