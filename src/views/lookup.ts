import { type Audience, type Lookup, type NoCode, PUBLIC_LOOKUP_INTERVAL } from '../app/lookup.js';
import { SECOND } from '../engine/calendar.js';
import { CODE_LENGTH } from '../sound/soundex.js';
import { privately, type Reply } from './message.js';
import { bold, lines, small } from './text.js';

const KEPT_PRIVATE: Partial<Record<Audience, string>> = {
  offensive: 'Only you can see this, as the word may offend.',
  'too-soon': `Only you can see this: one public lookup every ${PUBLIC_LOOKUP_INTERVAL / SECOND} seconds.`,
};

export function lookupReply(result: Lookup | NoCode, audience?: Audience): Reply {
  if (result.kind === 'no-code') {
    return privately(`${bold(result.word)} has no Soundex code. Try a word with letters A to Z.`);
  }
  const { word, soundex, matches, compared } = result;
  const note = audience && KEPT_PRIVATE[audience];
  const content = lines(
    `${bold(word)} · Soundex \`${soundex}\``,
    compared && `${bold(compared.word)} · Soundex \`${compared.soundex}\``,
    compared && `DIFFERENCE ${compared.difference} of ${CODE_LENGTH}`,
    matches.length > 0 ? `Also ${soundex}: ${matches.join(', ')}` : 'No other word has this code.',
    note && small(note),
  );
  return { kind: audience === 'public' ? 'public' : 'private', message: { content } };
}
