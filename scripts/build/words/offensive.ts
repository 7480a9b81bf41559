import { cuss } from 'cuss';
import { formsOf } from './inflections.js';
import { curatedWords, isPlain, packageWords } from './sources.js';

/** The `cuss` rating for "maybe profane". What it rates 0 is almost all innocent. */
const MIN_RATING = 1;

export function offensiveWords(): Set<string> {
  const innocent = curatedWords('offensive-exceptions.txt');
  const listed = [
    ...Object.entries(cuss).flatMap(([word, rating]) => (rating >= MIN_RATING ? [word] : [])),
    ...packageWords('naughty-words/en.json'),
    ...curatedWords('offensive-additions.txt'),
  ].filter((word) => isPlain(word) && !innocent.has(word));
  const inflected = listed.flatMap((word) => [word, ...formsOf(word)]);
  return new Set(inflected.filter((word) => !innocent.has(word)));
}
