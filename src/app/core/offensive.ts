// Decides whether a player's text is fit for the bot to repeat in public.
import type { English } from '../../words/builtin/english.js';
import { latinLetters } from '../../sound/model/latin.js';

/** Offensive words shorter than this turn up by chance inside harmless ones. */
const SHORTEST_PART = 4;

const LOOK_ALIKES: Readonly<Record<string, string>> = {
  0: 'o',
  1: 'i',
  3: 'e',
  4: 'a',
  5: 's',
  '@': 'a',
  $: 's',
};

/** Ways to read a text: whole and word by word, with digits as letters and repeats shortened. */
function possibleReadings(text: string): string[] {
  return [text, text.replace(/[01345@$]/g, (sign) => LOOK_ALIKES[sign] ?? sign)]
    .flatMap((each) => [each, ...each.split(/[^\p{L}\p{M}]+/u)])
    .map(latinLetters)
    .flatMap((word) => ['$1', '$1$1'].map((kept) => word.replace(/(.)\1{2,}/g, kept)));
}

export function isOffensive(english: English, text: string): boolean {
  return possibleReadings(text).some((word) => english.isOffensive(word));
}

/** Finds an offensive word inside letters that are no word, such as one padded to fit the board. */
export function holdsOffensiveWord(english: English, letters: string): boolean {
  for (let start = 0; start < letters.length; start++) {
    for (let end = start + SHORTEST_PART; end <= letters.length; end++) {
      if (english.isOffensive(letters.slice(start, end))) return true;
    }
  }
  return false;
}
