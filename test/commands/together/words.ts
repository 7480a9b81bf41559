// Every answer is a word that no message would otherwise hold, so any sight of one can be traced.
import { plainWord } from '../../../src/engine/language/sounds.js';
import { english } from '../../../src/words/builtin/english.js';
import { languageWords } from '../../../src/words/builtin/languages.js';
import { madeUp } from '../../support/world.js';

const ofFiveAndSix = (count: number, prefix: string) => [
  ...madeUp(count, prefix),
  ...madeUp(count, `${prefix}o`),
];

/** Tiles need a pronunciation, so these are real. Each has five sounds, and is in no list. */
const BY_SOUND =
  `abridge airfoil aphasia auspice bailiff banshee beseech boorish boudoir brusque bullock chemise
  cloture colloid commode coterie delaine demesne fissile ganache gingham goulash haulage hessian
  hirsute leeward longbow oddball parfait paschal peevish perturb pfennig pillage racquet reverie
  romaine servile surfeit tonnage towboat tranche typhoid wheaten`.split(/\s+/);

export const BUILT_IN = {
  answers: ofFiveAndSix(150, 'zq'),
  foreignAnswers: madeUp(150, 'qz'),
  soundAnswers: BY_SOUND.slice(8),
};
/** A server's lists. Only the large one has enough answers for practice, or for a review to name. */
export const OWN_LISTS = { large: madeUp(110, 'xq'), small: madeUp(12, 'xz') };
/** Words for challenges and scheduled days. */
export const CHOSEN = { spelled: madeUp(1000, 'qx'), bySound: BY_SOUND.slice(0, 8) };
export const SCHEDULED_CLUES = madeUp(1000, 'vq');
/** It is too long to be imported as a word. */
export const meaningOf = (word: string) => `${word}meanings`;

/** Each form in which a secret could be shown, and the word that it gives away. */
const FORMS = new Map([
  ...[BUILT_IN, OWN_LISTS, CHOSEN, { SCHEDULED_CLUES }]
    .flatMap((group) => Object.values(group).flat())
    .flatMap((word) => [word, meaningOf(word)].map((form) => [form, word] as const)),
  ...BY_SOUND.map((word) => [english.sounds.pronounce(word)[0].key, word] as const),
]);

/** Every five or six letters in a row that stand apart, as `Z Q A B C` do. */
function spelledOut(text: string): string[] {
  const runs = text.match(/\b[a-z](?:\W{1,8}[a-z]\b){4,}/g) ?? [];
  return runs
    .map((run) => run.replace(/\W/g, ''))
    .flatMap((run) => [...run].flatMap((_, at) => [run.slice(at, at + 5), run.slice(at, at + 6)]));
}

export function secretsIn(text: string): string[] {
  const lower = text.toLowerCase();
  const words = [...(lower.match(/[\p{L}\d·]+/gu) ?? []), ...spelledOut(lower)];
  return [...new Set(words.flatMap((word) => FORMS.get(word) ?? []))];
}

/** Real words that fit a puzzle, and are not its answer. */
export function missesFor({ answer, language }: { answer: string; language: string }) {
  const [spelling, sounds] = answer.split('/');
  if (sounds) return english.sounds.answers(sounds.split('·').length).slice(0, 50).map(plainWord);
  const words = languageWords(language)?.answers(spelling.length) ?? [];
  return words.length > 0 ? words : english.answers(spelling.length);
}
