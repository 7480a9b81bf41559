// `wordz soundslike`: prints one line, of text or JSON, for each word given or read from stdin.
import { createInterface } from 'node:readline';
import { setFlagsFromString } from 'node:v8';
import { FixableError } from '../../src/app/core/fixable-error.js';
import { lookUp, MAX_QUERY_LENGTH } from '../../src/app/lookup/lookup.js';
import type { Lookup, ReadWord } from '../../src/sound/lookup.js';
import { soundex } from '../../src/sound/model/soundex.js';
import type { Match, MatchKind } from '../../src/sound/sounds.js';
import {
  groupByPronunciation,
  type NoMatchReason,
  whyNoMatch,
} from '../../src/views/lookup/lookup.js';
import { BUILT_IN_WORDS } from '../../src/words/builtin/dictionaries.js';
import * as workers from '../runtime/worker-tasks.js';

export interface SoundslikeOptions {
  readonly match: MatchKind;
  readonly compare?: string;
  readonly limit: number;
  readonly json?: boolean;
}

const NO_MATCH: Readonly<Record<NoMatchReason, string>> = {
  closest: 'no word sounds close to it',
  homophones: 'no other word sounds the same',
  rhymes: 'nothing rhymes with it',
  'near-rhymes': 'nothing nearly rhymes with it',
  phrases: 'no phrase sounds close to it',
  names: 'no name sounds close to it',
  soundex: 'no other word has its code',
  'no-letters': 'it has no letters',
  digits: 'digits cannot be sounded out, so spell the number',
  'other-script': 'only English words in Latin letters can be sounded out',
  gibberish: 'it does not sound like any English word',
};

/** `guessed` says that the dictionary lacks the word, which is so even if it was taken as another. */
function wordJson(read: ReadWord): object {
  const { word, soundex: code, pronunciation: sound, takenAs, pronunciations } = read;
  return {
    word,
    soundex: code ?? null,
    ...(sound.kind === 'pronounced' && { ipa: sound.ipa, guessed: sound.guessed || !!takenAs }),
    takenAs,
    pronunciations,
  };
}

function formatJson(lookup: Lookup): string {
  const { matches, nearRhymes, compared } = lookup;
  return JSON.stringify({
    ...wordJson(lookup),
    matches,
    nearRhymes,
    ...(matches.length === 0 && { reason: NO_MATCH[whyNoMatch(lookup)] }),
    ...(compared && {
      compare: wordJson(compared),
      difference: compared.difference ?? null,
      verdict: compared.verdict ?? null,
    }),
  });
}

function wordText(read: ReadWord): string {
  const { word, soundex: code, pronunciation: sound, takenAs, pronunciations } = read;
  const ipa =
    sound.kind === 'pronounced' &&
    (pronunciations ?? [sound.ipa])
      .map((way) => `/${way}/${sound.guessed ? '?' : ''}`)
      .join(' or ');
  return [word, ipa, code, takenAs && `(taken as ${takenAs})`].filter(Boolean).join(' ');
}

function matchesText(lookup: Lookup, matches: readonly Match[]): string {
  return groupByPronunciation(lookup, matches)
    .map(({ ipa, group }) => (ipa ? `/${ipa}/ ` : '') + group.map(({ word }) => word).join(', '))
    .join('; ');
}

function formatText(lookup: Lookup): string {
  const { matches, nearRhymes = [], compared } = lookup;
  const findings = [
    compared?.verdict,
    compared?.difference !== undefined && `difference ${compared.difference}`,
  ];
  const comparison = compared
    ? ` and ${wordText(compared)} (${findings.filter(Boolean).join(', ')})`
    : '';
  const found = matchesText(lookup, matches) || `no match, as ${NO_MATCH[whyNoMatch(lookup)]}`;
  const near = matchesText(lookup, nearRhymes);
  return `${wordText(lookup)}${comparison}: ${found}${near && `; near rhymes: ${near}`}`;
}

/** A word that cannot be looked up still gets its line, so that output lines up with input. */
async function lookUpLine(word: string, options: SoundslikeOptions): Promise<string> {
  const { match, compare, limit, json } = options;
  if (word.length > MAX_QUERY_LENGTH) {
    const reason = `it is over ${MAX_QUERY_LENGTH} characters`;
    return json
      ? JSON.stringify({ word, soundex: null, matches: [], reason })
      : `${word}: no match, as ${reason}`;
  }
  const lookup = await lookUp({ ...BUILT_IN_WORDS, workers }, { word, match, compare, limit });
  return (json ? formatJson : formatText)(lookup);
}

export async function soundslike(words: string[], options: SoundslikeOptions): Promise<void> {
  const { compare } = options;
  if (compare !== undefined && (!soundex(compare) || compare.length > MAX_QUERY_LENGTH)) {
    throw new FixableError(`--compare needs a word of up to ${MAX_QUERY_LENGTH} Latin letters.`);
  }
  // Over a long input, V8 would otherwise set aside 32 MB for short-lived objects.
  setFlagsFromString('--semi-space-growth-factor=1');
  for await (const line of words.length > 0 ? words : createInterface(process.stdin)) {
    if (line.trim()) console.log(await lookUpLine(line.trim(), options));
  }
}
