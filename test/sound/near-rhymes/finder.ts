// Near-rhyme finders of a few words, laid out by the code that builds the real one.
import { layOutNearRhymes } from '../../../scripts/build/near-rhymes/arrays.js';
import { NearRhymeFinder } from '../../../src/sound/near-rhymes/near-rhymes.js';
import { tinyLexicon } from '../tiny.js';

// prettier-ignore
export const SAID = {
  cat: 'K AE1 T', cats: 'K AE1 T S', hat: 'HH AE1 T', back: 'B AE1 K', cap: 'K AE1 P', pal: 'P AE1 L',
  kit: 'K IH1 T', bet: 'B EH1 T', boot: 'B UW1 T', time: 'T AY1 M', line: 'L AY1 N', like: 'L AY1 K',
  me: 'M IY1', happy: 'HH AE1 P IY0', daddy: 'D AE1 D IY0', misery: 'M IH1 Z ER0 IY0',
  sunshine: 'S AH1 N SH AY2 N', lunchtime: 'L AH1 N CH T AY2 M', mice: 'M AY1 S', mouse: 'M AW1 S',
  read: 'R IY1 D, R EH1 D', bed: 'B EH1 D', hmm: 'HH M', bit: 'B IH1 T', cot: 'K AA1 T',
};

/** `traits` holds what `entry` or the build takes for a word, and its `copies` in the model. */
export function tinyFinder(words, weights, traits = {}) {
  const list = words.split(' ');
  const lexicon = tinyLexicon(
    words,
    Object.fromEntries(list.map((word) => [word, { said: SAID[word], ...traits[word] }])),
  );
  const model = layOutNearRhymes(
    list.flatMap((word) => {
      const { rarity = 9, copies = 1, ...rest } = traits[word] ?? {};
      const shares = { endsClause: 0, followsArticle: 0, endsSentence: 0 };
      const entry = lexicon.find(word);
      return Array(copies).fill({
        entry,
        rarityInSpeech: rarity,
        rarityInBooks: 9,
        ...shares,
        ...rest,
      });
    }),
  );
  return { lexicon, finder: new NearRhymeFinder(model, weights) };
}
