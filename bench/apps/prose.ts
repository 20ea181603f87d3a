const WORDS = (
  'the of and a to in is that it was for on are as with they be at one have this from or had by word but what some we can out other ' +
  'were all there when up use your how said each which their time will way about many then them write would like these long make thing ' +
  'see two has look more day could come number sound most people over know water than call first may down side been now find any new ' +
  'work part take place made live where after back little only round year came show every good give under name very through just form ' +
  'sentence great think help line differ turn cause much mean before move right'
).split(' ');

let seed = 1;
const below = (limit: number): number => (seed = (seed * 48_271) % 2_147_483_647) % limit;

/** A thousand paragraphs of 40 to 79 words, new ones at each call, and the same ones in every page. */
export function paragraphs(): string[] {
  const word = (): string => WORDS[below(WORDS.length)] + (below(12) === 0 ? ',' : '');
  return Array.from({ length: 1000 }, () => `${Array.from({ length: 40 + below(40) }, word).join(' ')} end.`);
}
