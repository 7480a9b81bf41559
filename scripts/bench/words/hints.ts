// Counts the kinds of hint that the built-in English answers get.
import { findHint } from '../../../src/sound/match/hint.js';
import { english } from '../../../src/words/builtin/english.js';
import { loadRanker } from '../../../src/words/builtin/sounds.js';

const ranker = loadRanker();
const hints = english
  .answers(0)
  .map((word) => ({ word, kind: findHint(ranker, word)?.kind ?? 'letter' }));

for (const [name, sample] of [
  ['All answers', hints],
  ['Five letters', hints.filter(({ word }) => word.length === 5)],
] as const) {
  const shares = ['rhymes', 'close', 'letter'].map((kind) => {
    const count = sample.filter((hint) => hint.kind === kind).length;
    return `${kind} ${Math.round((100 * count) / sample.length)}%`;
  });
  console.log(`${name} (${sample.length}): ${shares.join(', ')}`);
}
