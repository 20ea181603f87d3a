import type { LayoutAlgorithm } from '../layout/box.ts';
import { checkCall } from '../signature/check.ts';
import { optionsParameter, type Signed } from '../signature/parameter.ts';
import type { Owner } from '../state/owner.ts';
import { warnOfMismatches } from '../values/mismatches.ts';
import { checkArguments } from '../values/takes.ts';
import type { Attribute, AttributeTable, Values } from './attribute.ts';
import { chainClassFor, type Chain } from './chain.ts';
import { ArkNode } from './node.ts';

export interface NodeTypeSpec {
  readonly name: string;
  /** What can be chained, the universal attributes included. */
  readonly attributes: AttributeTable;
  /** The fields of the constructor's options. They are stored beside the attributes, by name. */
  readonly options?: AttributeTable;
  /** The option that a first argument which is not an options object stands for, such as Text's content. */
  readonly primary?: string;
  /** The same for a second argument. */
  readonly secondary?: string;
  /** Whether a last argument that is a function builds children. With `or-label`, a lone one may give the label. */
  readonly children?: boolean | 'or-label';
  /** Its own initial values for attributes that it shares with other components. */
  readonly initials?: Readonly<Values>;
  /** Whether a universal attribute has no effect here, and so warns. */
  readonly ignores?: (attribute: string) => boolean;
  /** Its children shrink to fit unless their `flexShrink` says otherwise. */
  readonly shrinksChildren?: boolean;
  /** Left out where `node` implements `LayoutAlgorithm` itself. */
  readonly layout?: LayoutAlgorithm<never>;
  /** For components with state or content of their own. */
  readonly node?: new (type: NodeType, owner: Owner | null) => ArkNode;
  /** The ARIA role, where the element has none of its own. */
  readonly role?: string;
  /** The boolean value that puts the node in the `selected` state of `stateStyles`. */
  readonly selectedBy?: string;
  /** The app did not write this node, so the paths in messages leave it out. */
  readonly unnamed?: boolean;
  /** The role that it has once `accessibilityText` names it. Until then it is decoration. */
  readonly namedRole?: string;
  /** It stands for its parent's label, and gets a label's padding. */
  readonly isLabel?: boolean;
  /** The element flows in a line of text, and has no frame of its own. */
  readonly inline?: boolean;
  /** Rules for `.ark-<name>`, added to the page when the first element is made. */
  readonly css?: string;
}

const NO_EFFECT: Signed = { only: [] };

/** A kind of node: what it accepts, how it lays out and how it looks. */
export class NodeType {
  readonly name: string;
  readonly attributes: AttributeTable;
  readonly options: AttributeTable;
  /** `text-input` for TextInput. */
  readonly slug: string;
  readonly className: string;
  private byStoredName: Map<string, Attribute> | undefined;
  private chainClass: typeof Chain | undefined;

  constructor(readonly spec: NodeTypeSpec) {
    this.name = spec.name;
    this.attributes = spec.attributes;
    this.options = spec.options ?? {};
    this.slug = spec.name
      .replace(/\B[A-Z](?![A-Z])/g, '-$&')
      .replaceAll('_', '')
      .toLowerCase();
    this.className = `ark ark-${this.slug}`;
  }

  /** The declaration behind each stored value. */
  get declarations(): ReadonlyMap<string, Attribute> {
    if (!this.byStoredName) {
      this.byStoredName = new Map();
      const all = [...Object.entries(this.attributes), ...Object.entries(this.options)];
      for (const [own, declared] of all) {
        const stored = declared.storedAs ?? own;
        if (declared.kind === 'value' && !this.byStoredName.has(stored))
          this.byStoredName.set(stored, declared);
      }
    }
    return this.byStoredName;
  }

  declarationOf(name: string): Attribute | undefined {
    return this.declarations.get(name);
  }

  /** The declared initial value of what is stored under `name`. */
  initialOf(name: string): unknown {
    const { initials } = this.spec;
    return initials && name in initials ? initials[name] : this.declarationOf(name)?.initial;
  }

  /** What an attribute or option takes here, which is nothing if it has no effect on this component. */
  signatureOf(name: string, declared: Attribute): Signed {
    const isIgnored = this.options[name] !== declared && this.spec.ignores?.(name);
    return isIgnored ? NO_EFFECT : (declared.parse as Signed);
  }

  /** Warns of whatever in a call of an attribute, or in one option, its declaration does not cover. */
  checkAttribute(node: ArkNode, name: string, declared: Attribute, args: readonly unknown[]): void {
    const mismatches = checkCall(this.signatureOf(name, declared), args);
    if (mismatches)
      warnOfMismatches(`${this.spec.unnamed ? '' : `${this.name}.`}${name}`, mismatches, node.path);
  }

  /** Warns of the options in a constructor's argument that the component does not have. */
  checkOptions(node: ArkNode, argument: unknown, first: boolean): void {
    const parameter = optionsParameter(Object.keys(this.options));
    const args = first ? [argument] : [undefined, argument];
    checkArguments(this.name, { signatures: [[parameter, parameter]] }, args, node);
  }

  /** A node that is in no tree yet. */
  create(owner: Owner | null): ArkNode {
    return new (this.spec.node ?? ArkNode)(this, owner);
  }

  chain(node: ArkNode | (() => ArkNode), values: Values | null = null): Chain {
    this.chainClass ??= chainClassFor(this.attributes);
    return new this.chainClass(node, values);
  }
}
