import { createInterface } from 'node:readline';
import { type Lookup, lookUp, MAX_QUERY_LENGTH } from '../src/app/lookup.js';
import { SetupError } from '../src/app/setup-error.js';
import { english } from '../src/lists/english.js';
import { soundex } from '../src/sound/soundex.js';

export interface SoundslikeOptions {
  readonly compare?: string;
  readonly json?: boolean;
}

function asJson({ word, soundex, matches, compared }: Lookup): string {
  return JSON.stringify({
    word,
    soundex,
    matches: matches.map((match) => ({ word: match })),
    ...(compared && {
      compare: { word: compared.word, soundex: compared.soundex },
      difference: compared.difference,
    }),
  });
}

function asText({ word, soundex, matches, compared }: Lookup): string {
  const comparison = compared
    ? ` and ${compared.word} (${compared.soundex}), difference ${compared.difference}`
    : '';
  return `${word} (${soundex})${comparison}: ${matches.join(', ') || 'no match'}`;
}

/** A word that cannot be looked up still gets its line, so that output lines up with input. */
function answer(word: string, { compare, json }: SoundslikeOptions): string {
  const result = word.length <= MAX_QUERY_LENGTH ? lookUp(english, word, compare) : undefined;
  if (result?.kind === 'lookup') return json ? asJson(result) : asText(result);
  const reason = result ? 'it has no Latin letter' : `it is over ${MAX_QUERY_LENGTH} characters`;
  return json
    ? JSON.stringify({ word, soundex: null, matches: [], reason })
    : `${word}: no match, as ${reason}`;
}

export async function soundslike(words: string[], options: SoundslikeOptions): Promise<void> {
  if (options.compare !== undefined && !soundex(options.compare)) {
    throw new SetupError('--compare needs a word with a Latin letter.');
  }
  for await (const line of words.length > 0 ? words : createInterface(process.stdin)) {
    if (line.trim()) console.log(answer(line.trim(), options));
  }
}
