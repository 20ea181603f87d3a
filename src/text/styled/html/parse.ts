import {
  defaultTreeAdapter,
  Parser,
  type DefaultTreeAdapterMap,
  type DefaultTreeAdapterTypes,
  type Token,
} from 'parse5';
import { htmlTooLarge, parameterError } from '../messages.ts';

// The standard's algorithm is quadratic in each of the last three, so each has a limit that is checked as it runs.
const MAX_CHARACTERS = 4_000_000;
const MAX_DEPTH = 256;
const MAX_NODES = 100_000;
const MAX_ATTRIBUTES = 256;
const CHUNK = 16_384;

/** Parses as a browser does, into plain objects: nothing runs, and nothing loads. */
export function parseHtml(html: string): DefaultTreeAdapterTypes.Document {
  if (html.length > MAX_CHARACTERS)
    throw parameterError('StyledString.fromHtml', htmlTooLarge(MAX_CHARACTERS, 'characters'));
  // <html> and <body> are always open, written or not.
  let depth = -2;
  let nodes = 0;
  let attributeText = 0;
  const limit = (count: number, most: number, of: string): void => {
    if (count <= most) return;
    const { line, col } = parser.tokenizer.preprocessor;
    throw parameterError(`line ${line}, column ${col} of the HTML`, htmlTooLarge(most, of));
  };
  const countNode = (): void => limit(++nodes, MAX_NODES, 'elements and comments');
  const countAttributes = ({ length }: readonly unknown[]): void =>
    limit(length, MAX_ATTRIBUTES, 'attributes in one tag');
  const parser: Parser<DefaultTreeAdapterMap> = new Parser({
    scriptingEnabled: false,
    treeAdapter: {
      ...defaultTreeAdapter,
      createElement(name, namespace, attributes) {
        countNode();
        countAttributes(attributes);
        // An unclosed <b> is opened again in each paragraph, with all of its attributes.
        for (const { value } of attributes) attributeText += value.length;
        limit(attributeText, MAX_CHARACTERS, 'characters of attributes, with those of reopened tags');
        return defaultTreeAdapter.createElement(name, namespace, attributes);
      },
      createCommentNode(text) {
        countNode();
        return defaultTreeAdapter.createCommentNode(text);
      },
      adoptAttributes(element, attributes) {
        defaultTreeAdapter.adoptAttributes(element, attributes);
        countAttributes(element.attrs);
      },
      onItemPush: () => limit(++depth, MAX_DEPTH, 'levels of nesting'),
      onItemPop: () => void depth--,
    },
  });
  for (let start = 0; start <= html.length; start += CHUNK) {
    parser.tokenizer.write(html.slice(start, start + CHUNK), start + CHUNK > html.length);
    // No hook reports on a tag that has not ended yet.
    const { currentToken } = parser.tokenizer as unknown as { currentToken: Partial<Token.TagToken> | null };
    countAttributes(currentToken?.attrs ?? []);
  }
  return parser.document;
}
