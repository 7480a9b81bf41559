import type { Lookup, LookupRequest } from '../../sound/lookup.js';
import type { Match } from '../../sound/sounds.js';
import type { App } from '../core/app.js';
import { isOffensive } from '../../words/offensive.js';

export const MAX_QUERY_LENGTH = 64;
const MEANINGS_SHOWN = 3;

/** Finds the words that sound like the one given, and what the first few of them mean. */
export async function lookUp(
  app: Pick<App, 'english' | 'languageWords' | 'workers'>,
  request: LookupRequest,
): Promise<Lookup> {
  const lookup = await app.workers.lookUpSounds(request);
  // What a name means as a word or a place says nothing about a person.
  if (lookup.match === 'names') return lookup;
  const define = (word: string): string | undefined => {
    const meaning = app.english.define(word);
    return request.isPublic && isOffensive(app, meaning ?? '', 'en') ? undefined : meaning;
  };
  const explain = ({ headword, ...match }: Match, isShown: boolean): Lookup['matches'][number] =>
    isShown ? { ...match, meaning: define(headword ?? match.word) } : match;
  return {
    ...lookup,
    matches: lookup.matches.map((match, index) => explain(match, index < MEANINGS_SHOWN)),
    nearRhymes: lookup.nearRhymes?.map((match) => explain(match, false)),
  };
}
