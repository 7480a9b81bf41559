// Decides whether a player's text is fit for the bot to repeat in public.
import type { Word } from '../../engine/language/letters.js';
import { latinLetters } from '../../sound/model/latin.js';
import type { English } from '../../words/builtin/english.js';

/** Offensive words shorter than this turn up by chance inside harmless ones. */
const SHORTEST_PART = 4;

/** Digits, signs, and Cyrillic and Greek letters that can pass for each Latin letter. */
const LOOK_ALIKES = {
  a: '4@аα',
  c: 'с',
  e: '3е',
  i: '1іι',
  k: 'кκ',
  o: '0оο',
  p: 'рρ',
  s: '5$ѕ',
  x: 'х',
  y: 'у',
};

/** Text wholly in Cyrillic or Greek is left alone, as it may be an honest word. */
function replaceLookAlikes(text: string): string {
  if (/^[\p{sc=Cyrillic}\p{sc=Greek}\s]+$/u.test(text)) return text;
  return Object.entries(LOOK_ALIKES).reduce(
    (replaced, [letter, signs]) => replaced.replace(new RegExp(`[${signs}]`, 'giu'), letter),
    text,
  );
}

/** Ways to read a text: whole and word by word, with look-alikes replaced and repeats shortened. */
function possibleReadings(text: string): string[] {
  return [text, replaceLookAlikes(text)]
    .flatMap((each) => [each, ...each.split(/[^\p{L}\p{M}]+/u)])
    .map(latinLetters)
    .flatMap((word) => ['$1', '$1$1'].map((kept) => word.replace(/(.)\1{2,}/g, kept)));
}

export function isOffensive(english: English, text: string): boolean {
  return possibleReadings(text).some((word) => english.isOffensive(word));
}

/** Finds an offensive word inside letters that are no word, such as one padded to fit the board. */
function holdsOffensiveWord(english: English, text: string): boolean {
  const letters = replaceLookAlikes(text);
  for (let start = 0; start < letters.length; start++) {
    for (let end = start + SHORTEST_PART; end <= letters.length; end++) {
      if (english.isOffensive(letters.slice(start, end))) return true;
    }
  }
  // A shorter word counts if its padding is one letter repeated.
  return english.isOffensive(letters.replace(/^(.)\1+|(.)\2+$/g, ''));
}

/**
 * Checks one word of a game. Letters that are no English word are searched for a hidden one, unless
 * they are a known name, such as Hitchcock.
 */
export function isOffensiveWord(english: English, { text, key }: Word, language: string): boolean {
  if (isOffensive(english, text)) return true;
  const isMadeUp = language === 'en' && !english.isWord(key);
  return isMadeUp && holdsOffensiveWord(english, key) && english.sounds.pronounce(key).length === 0;
}
