import type { Analysis } from '../analyse/model.ts';
import { workBudget } from '../limits.ts';
import type { Node } from '../parse/ast.ts';
import { children, typeChildren } from '../parse/nodes.ts';
import { Writer } from './writer.ts';

/** Text, a node to emit, a function that writes, or nothing. */
export type Part = string | Node | (() => void) | undefined | null | false;

type Helper =
  | 'animatableExtend'
  | 'argument'
  | 'endChain'
  | 'initialised'
  | 'live'
  | 'call'
  | 'byReference'
  | 'decorate'
  | 'dialogController'
  | `unsupported${'Api' | 'Attribute' | 'Component'}`;

export const quote = (text: string): string => JSON.stringify(text);

/** What the emitters of each kind of node share: the output, generated names and the module's header. */
export class Printer extends Writer {
  /** Statements to run before the module's own. */
  readonly hoisted: string[] = [];
  /** Exported names that are only types. */
  readonly typeExports = new Set<string>();
  /** Declarations in the head of a `for`, which take no semicolon of their own. */
  readonly loopHeads = new Set<Node>();
  private readonly locals = new Map<string, string>();
  private readonly taken: Set<string>;
  private readonly imports = { ararat: new Set<string>(), 'ararat/internal': new Set<string>() };
  private nodesLeft: number;

  constructor(
    readonly analysis: Analysis,
    private readonly emitNode: (node: Node, out: Printer) => void,
  ) {
    super(analysis.source);
    this.taken = new Set(analysis.scopes.names);
    this.imports.ararat = new Set(analysis.globals);
    this.nodesLeft = workBudget(analysis.source.text.length);
  }

  /** A template whose parts are written in order: out.print`(${node})`. */
  print(strings: TemplateStringsArray, ...parts: Part[]): void {
    for (let index = 0; index < strings.length; index++) {
      this.write(strings[index]);
      this.part(parts[index]);
    }
  }

  part(part: Part): void {
    if (!part) return;
    if (typeof part === 'string') return this.write(part);
    if (typeof part === 'function') return part();
    if (--this.nodesLeft < 0) this.analysis.reporter.abort('source_too_deep', part);
    this.mark(part.start);
    this.emitNode(part, this);
  }

  /** The parts that are something, between commas. */
  list(parts: readonly Part[]): Part {
    return () =>
      parts.filter(Boolean).forEach((part, index) => {
        if (index > 0) this.write(', ');
        this.part(part);
      });
  }

  /** Writes a node as in the source, without its types, emitting each child in its place. */
  verbatim(node: Node): void {
    const types = typeChildren(node);
    let position = node.start;
    for (const child of [...children(node), ...types].sort((a, b) => a.start - b.start)) {
      this.copy(position, child.start);
      if (!types.includes(child)) this.part(child);
      position = Math.max(position, child.end);
    }
    this.copy(position, node.end);
  }

  /** A name for generated code that nothing in the file uses. The same `hint` gives the same name. */
  local(hint: string): string {
    let name = this.locals.get(hint);
    if (name !== undefined) return name;
    name = `_${hint}`;
    for (let count = 2; this.taken.has(name); count++) name = `_${hint}${count}`;
    this.taken.add(name);
    this.locals.set(hint, name);
    return name;
  }

  runtime(name: string): string {
    this.imports.ararat.add(`${name} as ${this.local(name)}`);
    return this.local(name);
  }

  helper(name: Helper): string {
    this.imports['ararat/internal'].add(`${name} as ${this.local(name)}`);
    return this.local(name);
  }

  /** The call that stands in for an API which the runtime lacks. */
  unsupported(kind: 'Api' | 'Attribute', api: string, at: Node): string {
    return `${this.helper(`unsupported${kind}`)}(${quote(api)}, ${this.place(at)})`;
  }

  place(node: Node): string {
    return quote(this.analysis.source.place(node.start));
  }

  header(): string {
    const imports = Object.entries(this.imports)
      .filter(([, names]) => names.size > 0)
      .map(([module, names]) => `import { ${[...names].join(', ')} } from '${module}';`);
    return [...imports, ...this.hoisted].join(' ');
  }
}
