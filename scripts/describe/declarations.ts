// Reads the attribute declarations with the type checker, for what only the source has: comments and types.
import ts from 'typescript';

export interface Declared {
  readonly name: string;
  readonly doc: string;
  /** Each argument's type. */
  readonly takes: readonly string[];
}

export interface DeclaredComponent {
  readonly name: string;
  readonly doc: string;
  readonly options: readonly Declared[];
  /** Without the universal ones, unless it redefines them. */
  readonly attributes: readonly Declared[];
}

export interface Declarations {
  readonly components: readonly DeclaredComponent[];
  readonly universal: readonly Declared[];
}

/** The checker writes out an alias that has been through a generic parser. */
const ALIASES = [
  ['string | number | Resource | { readonly color: string; }', 'ColorInput'],
  ['string | number | Resource | UnitLength', 'Length | UnitLength'],
];

export function readDeclarations(builtIns: readonly string[]): Declarations {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const program = ts.createProgram(
    ['src/index.ts'],
    ts.parseJsonConfigFileContent(config, ts.sys, '.').options,
  );
  const checker = program.getTypeChecker();
  const entry = checker.getSymbolAtLocation(
    program.getSourceFile('src/index.ts') as ts.SourceFile,
  ) as ts.Symbol;
  const exported = (name: string): ts.Symbol =>
    checker.getAliasedSymbol(checker.tryGetMemberInModuleExports(name, entry) as ts.Symbol);
  const docOf = (symbol: ts.Symbol): string =>
    ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, ' ');

  /** A value that is shared between tables has its comment where it was first declared. */
  function inheritedDoc(symbol: ts.Symbol): string {
    const [declaration] = symbol.declarations ?? [];
    const source =
      declaration && ts.isPropertyAssignment(declaration)
        ? checker.getSymbolAtLocation(declaration.initializer)
        : undefined;
    return docOf(symbol) || (source ? docOf(source) : '');
  }

  /** An options object with no name of its own is only marked, since the declaration lists its fields. */
  function printType(type: ts.Type): string {
    const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
    const text = checker.typeToString(type, undefined, flags);
    if (!text.includes('Given<')) return text;
    if (type.isUnion())
      return [...new Set(type.types.map(printType))]
        .filter((each) => each !== 'undefined')
        .join(' | ')
        .replace('false | true', 'boolean');
    return checker.isArrayType(type) ? 'object[]' : 'object';
  }

  function argumentTypes(signatureOwner: ts.Type): string[] {
    const parameters = signatureOwner.getCallSignatures()[0]?.getParameters() ?? [];
    return parameters
      .flatMap((parameter) => {
        const type = checker.getTypeOfSymbol(parameter);
        const tuple = type.isUnion() ? type.types[0] : type;
        return parameter.name === 'args' && checker.isTupleType(tuple)
          ? checker.getTypeArguments(tuple as ts.TypeReference)
          : type;
      })
      .map(printType)
      .map((text) => ALIASES.reduce((short, [long, alias]) => short.replaceAll(long, alias), text))
      .map((text) => text.replaceAll(' | undefined', '').replace(/^\((.* => .*)\)$/, '$1'));
  }

  function describe(symbol: ts.Symbol): Declared {
    const [declaration] = symbol.declarations ?? [];
    const type = declaration ? checker.getTypeAtLocation(declaration) : checker.getTypeOfSymbol(symbol);
    const parse = type.getProperty('parse');
    return {
      name: symbol.name,
      doc: inheritedDoc(symbol),
      takes: argumentTypes(parse ? checker.getTypeOfSymbol(parse) : type),
    };
  }

  /** The table that the `defineComponent` or `defineShape` call was given as its options. */
  function optionsOf(symbol: ts.Symbol): ts.Symbol[] {
    const { initializer } = symbol.valueDeclaration as ts.VariableDeclaration;
    const [spec, second] = initializer && ts.isCallExpression(initializer) ? initializer.arguments : [];
    const table =
      spec && ts.isObjectLiteralExpression(spec)
        ? spec.properties.find(({ name }) => name?.getText() === 'options')
        : second;
    return table ? checker.getTypeAtLocation(table).getProperties() : [];
  }

  const common = checker.getDeclaredTypeOfSymbol(exported('CommonAttribute')).getProperties();
  const commonDeclarations = new Set(common.map((symbol) => symbol.declarations?.[0]));
  const components = builtIns.map((name) => {
    const symbol = exported(name);
    const chain = checker.getTypeOfSymbol(symbol).getCallSignatures()[0].getReturnType();
    const own = chain
      .getProperties()
      .filter((each) => !commonDeclarations.has(each.declarations?.[0]) && !each.name.startsWith('__@'));
    return {
      name,
      doc: docOf(symbol),
      options: optionsOf(symbol).map(describe),
      attributes: own.map(describe),
    };
  });
  return { components, universal: common.map(describe) };
}
