// What it costs to misspell a word as the query, letter by letter and as a whole.
import { toCodes } from '../model/phonemes.js';
import type { Weights } from '../model/weights.js';
import { buildEditCosts, type EditCosts } from './edits.js';

const ALPHABET = toCodes('abcdefghijklmnopqrstuvwxyz');
const VOWELS = 'aeiouy';
/** Letters that can stand for the same sound, or nearly. */
const ALIKE = 'ck cq cs ct cx st sx sz bd bp dt fv gj kq mn uw'.split(' ');

function isVowel(code: number): boolean {
  return VOWELS.includes(String.fromCharCode(code));
}

function change(weights: Weights['spelling'], asked: number, meant: number): number {
  if (asked === meant) return 0;
  if (isVowel(asked) && isVowel(meant)) return weights.vowelChange;
  const pair = String.fromCharCode(Math.min(asked, meant), Math.max(asked, meant));
  return ALIKE.includes(pair) ? weights.likeChange : weights.change;
}

export function spellingCosts(weights: Weights['spelling']): EditCosts {
  return buildEditCosts(ALPHABET, {
    change: (asked, meant) => change(weights, asked, meant),
    extra: (code) => (isVowel(code) ? weights.extraVowel : weights.extraConsonant),
    missing: (code) => (isVowel(code) ? weights.missingVowel : weights.missingConsonant),
    doubling: weights.doubling,
    swap: weights.swap,
  });
}

/** The distinct letters of `word` that `other` does not have. */
function lackedBy(other: string, word: string): string[] {
  return word
    .split('')
    .filter((letter, at) => !other.includes(letter) && word.indexOf(letter) === at);
}

export function consonantsLackedBy(query: string, word: string): number {
  return lackedBy(query, word).filter((letter) => !VOWELS.includes(letter)).length;
}

function isAnagram(one: string, other: string): boolean {
  const sorted = (word: string): string => word.split('').sort().join('');
  return one.length === other.length && sorted(one) === sorted(other);
}

/** People get the ends of a word right, and seldom bring in a letter that it does not have. */
export function wholeWordCost(weights: Weights['spelling'], query: string, word: string): number {
  const foreign = lackedBy(word, query).length;
  return (
    (query[0] === word[0] ? 0 : weights.firstLetter) +
    (query.at(-1) === word.at(-1) ? 0 : weights.lastLetter) +
    weights.foreignLetter * foreign +
    (foreign === 0 && isAnagram(query, word) ? 0 : weights.notAnagram)
  );
}
