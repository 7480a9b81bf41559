// Decides whether a player's text is fit for the bot to repeat in public.
import { parseWord, type Word } from '../engine/language/letters.js';
import { latinLetters } from '../sound/model/latin.js';
import { type BuiltInWords, isOffensiveKey } from './builtin/dictionaries.js';
import type { English } from './builtin/english.js';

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

/** Digits, signs and Latin letters that can pass for each Russian letter. */
const RUSSIAN_LOOK_ALIKES = {
  а: 'a@',
  б: '6',
  е: 'e',
  з: '3',
  к: 'k',
  о: 'o0',
  р: 'p',
  с: 'c',
  у: 'y',
  х: 'x',
};

function replaceSigns(text: string, lookAlikes: Record<string, string>): string {
  return Object.entries(lookAlikes).reduce(
    (replaced, [letter, signs]) => replaced.replace(new RegExp(`[${signs}]`, 'giu'), letter),
    text,
  );
}

/** Text wholly in Cyrillic or Greek is left alone, as it may be honest words. */
function replaceLookAlikes(text: string): string {
  if (/^[\p{sc=Cyrillic}\p{sc=Greek}\s.,:;!?"«»()\p{Dash}]+$/u.test(text)) return text;
  return replaceSigns(text, LOOK_ALIKES);
}

/** Ways to read a text: whole and word by word, and with look-alikes replaced. */
function possibleReadings(text: string, language: string): string[] {
  const spellings = [text, replaceLookAlikes(text)];
  if (language === 'ru') spellings.push(replaceSigns(text, RUSSIAN_LOOK_ALIKES));
  return spellings.flatMap((each) => [
    each.replace(/[^\p{L}\p{M}]+/gu, ''),
    ...each.split(/[^\p{L}\p{M}]+/u),
  ]);
}

/** Checks any text, such as a clue. A letter that is typed three times or more counts once or twice. */
export function isOffensive(words: BuiltInWords, text: string, language: string): boolean {
  return possibleReadings(text, language).some((reading) => {
    const [key, inEnglish] = [parseWord(reading, language)?.key ?? '', latinLetters(reading)];
    return ['$1', '$1$1'].some((kept) => {
      const shorten = (word: string): string => word.replace(/(.)\1{2,}/g, kept);
      return isOffensiveKey(words, language, shorten(key), shorten(inEnglish));
    });
  });
}

/** Drops a letter that is repeated at the start or the end, as it may be there to fill the board. */
function withoutPadding(letters: string): string {
  return letters.replace(/^(.)\1+|(.)\2+$/g, '');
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
  return english.isOffensive(withoutPadding(letters));
}

/**
 * Checks one word of a game. Letters that are no English word are searched for a hidden one, unless
 * they are a known name, such as Hitchcock. Other languages have no list of names to tell those by,
 * so there only a repeated letter counts as padding.
 */
export function isOffensiveWord(
  words: BuiltInWords,
  { text, key }: Word,
  language: string,
): boolean {
  if (isOffensive(words, text, language)) return true;
  const own = words.languageWords(language);
  if (own) {
    const bare = [withoutPadding(key), key.replace(/^(.)\1+|(.)\2+$/g, '$1$2')];
    return !own.isWord(key) && bare.some((each) => isOffensiveKey(words, language, each));
  }
  const { english } = words;
  const isMadeUp = language === 'en' && !english.isWord(key);
  return isMadeUp && holdsOffensiveWord(english, key) && english.sounds.pronounce(key).length === 0;
}
