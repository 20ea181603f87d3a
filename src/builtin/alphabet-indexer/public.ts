export { AlphabetIndexer, type AlphabetIndexerAttribute } from './alphabet-indexer.ts';
export { IndexerAlign } from './attributes.ts';
