// English endings in both directions: a word to its forms, and a form to its lemma (base form).
import { readCuratedEntries } from './sources.js';
import type { PartOfSpeech, WordNet } from './wordnet.js';

/** An ending, what replaces it in the lemma, and the parts of speech that the lemma may have. */
type Rule = readonly [ending: RegExp, replacement: string, parts: readonly PartOfSpeech[]];

/**
 * Matches words that double their last letter: "hop" gives "hopping", so "hoping" is not from it.
 */
const DOUBLES = /^(?:qu|[^aeiou])*[aeiou][^aeiouwxy]$/;

const RULES: readonly Rule[] = [
  [/(?<!s)s$/, '', ['noun', 'verb']],
  [/(?<=[sxzo]|[cs]h)es$/, '', ['noun', 'verb']],
  [/([sz])\1es$/, '$1', ['noun', 'verb']],
  [/ies$/, 'y', ['noun', 'verb']],
  [/ves$/, 'f', ['noun']],
  [/ves$/, 'fe', ['noun']],
  [/men$/, 'man', ['noun']],
  [/ses$/, 'sis', ['noun']],
  [/ae$/, 'a', ['noun']],
  [/(ed|ing)$/, 'e', ['verb']],
  [/(ed|ing)$/, '', ['verb']],
  [/([^aeiou])\1(ed|ing)$/, '$1', ['verb']],
  [/ck(ed|ing)$/, 'c', ['verb']],
  [/ied$/, 'y', ['verb']],
  [/ying$/, 'ie', ['verb']],
  [/e(r|st)$/, 'e', ['adj']],
  [/e(r|st)$/, '', ['adj']],
  [/([^aeiou])\1e(r|st)$/, '$1', ['adj']],
  [/ie(r|st)$/, 'y', ['adj']],
];

const irregular = new Map(
  [...readCuratedEntries('irregular-forms.txt')].flatMap(([lemma, forms]) =>
    forms.split(' ').map((form) => [form, lemma] as const),
  ),
);

export function isIrregular(word: string): boolean {
  return irregular.has(word);
}

/** Finds the word that this is a form of. Of several, the commonest wins: "dying" is from "die". */
export function findLemma(word: string, wordNet: WordNet): string | undefined {
  const stems = RULES.filter(([ending]) => ending.test(word)).flatMap(([ending, to, parts]) => {
    const stem = word.replace(ending, to);
    const undoubled = DOUBLES.test(stem) && /^(ed|ing|er|est)$/.test(word.slice(stem.length));
    const fits = wordNet.senses(stem).some((sense) => !sense.isName && parts.includes(sense.part));
    return fits && !undoubled && stem.length > 1 ? [stem] : [];
  });
  return irregular.get(word) ?? stems.sort((a, b) => wordNet.uses(b) - wordNet.uses(a))[0];
}

/** The regular -s, -ed and -ing spellings of a word, whether or not anyone uses them. */
export function listRegularForms(word: string): string[] {
  if (/[^aeiou]y$/.test(word)) {
    const stem = word.slice(0, -1);
    return [`${stem}ies`, `${stem}ied`, `${word}s`, `${word}ing`];
  }
  const stem = DOUBLES.test(word) ? word + word.slice(-1) : word.replace(/e$/, '');
  const forms = [`${stem}ed`, `${stem}ing`];
  if (/([sxzo]|[cs]h)$/.test(word)) forms.push(`${word}es`);
  if (!/([sx]|[cs]h)$/.test(word)) forms.push(`${word}s`);
  return forms;
}
