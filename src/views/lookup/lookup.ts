import { type LookupVisibility, PUBLIC_LOOKUP_INTERVAL } from '../../app/lookup/visibility.js';
import { MAX_QUERY_LENGTH } from '../../app/lookup/lookup.js';
import type { Comparison, Lookup, ReadWord } from '../../sound/lookup.js';
import { SECOND } from '../../engine/time/calendar.js';
import { CODE_LENGTH } from '../../sound/model/soundex.js';
import {
  MATCH_KINDS,
  type MatchKind,
  type Unpronounceable,
  type Verdict,
} from '../../sound/sounds.js';
import type { Button, Message, Reply } from '../common/message.js';
import { pageButtons } from '../common/pages.js';
import { bold, count, facts, lines, escapeUserText, small } from '../common/text.js';

const KINDS: Readonly<Record<MatchKind, { label: string; none: string; pageSize: number }>> = {
  closest: { label: 'Closest', none: 'no word sounds close to it', pageSize: 10 },
  homophones: { label: 'Homophones', none: 'no other word sounds the same', pageSize: 10 },
  rhymes: { label: 'Rhymes', none: 'nothing rhymes with it', pageSize: 50 },
  soundex: { label: 'Soundex', none: 'no other word has its code', pageSize: 10 },
};

const NOT_HEARD: Readonly<Record<Unpronounceable['reason'], string>> = {
  'no-letters': 'it has no letters',
  digits: 'digits cannot be sounded out, so spell the number',
  'other-script': 'only English words in Latin letters can be sounded out',
  gibberish: 'it does not sound like any English word',
};

const VERDICTS: Readonly<Record<Verdict, string>> = {
  same: 'They sound the **same**',
  rhymes: 'One **rhymes** with the other',
  close: 'They sound **close**',
  different: 'They sound **different**',
};

const KEPT_PRIVATE: Partial<Record<LookupVisibility, string>> = {
  offensive: 'Only you can see this, as the word may offend.',
  'too-soon': `Only you can see this: one public lookup every ${PUBLIC_LOOKUP_INTERVAL / SECOND} seconds.`,
};

/** For a lookup that has no matches. */
export function whyNoMatch({ pronunciation, soundex, match }: Lookup): string {
  const unread = pronunciation.kind === 'unpronounceable' && (match !== 'soundex' || !soundex);
  return unread ? NOT_HEARD[pronunciation.reason] : KINDS[match].none;
}

function wordLine({ word, soundex, pronunciation }: ReadWord): string {
  return facts(
    bold(word),
    pronunciation.kind === 'pronounced' &&
      `/${pronunciation.ipa}/${pronunciation.guessed ? ' (a guess)' : ''}`,
    soundex ? `Soundex \`${soundex}\`` : 'no Soundex code',
  );
}

function comparisonLines(compared: Comparison): string {
  const { difference, verdict } = compared;
  const findings = facts(
    verdict && VERDICTS[verdict],
    difference !== undefined && `DIFFERENCE ${difference} of ${CODE_LENGTH}`,
  );
  return lines(wordLine(compared), findings || 'They cannot be compared.');
}

function meaningLines(matches: Lookup['matches']): string[] {
  return matches.flatMap(({ word, meaning }) =>
    meaning ? [small(`**${word}**: ${escapeUserText(meaning)}`)] : [],
  );
}

function matchLines(matches: Lookup['matches'], match: MatchKind): string[] {
  const listed = (group: Lookup['matches']): string => group.map(({ word }) => word).join(', ');
  if (match !== 'rhymes') return [`**${KINDS[match].label}:** ${listed(matches)}`];
  return [...new Set(matches.map(({ syllables }) => syllables))].map((syllables) => {
    const group = matches.filter((each) => each.syllables === syllables);
    return `**Rhymes of ${count(syllables, 'syllable')}:** ${listed(group)}`;
  });
}

/** `kind:page:length:words`, where the length is the first word's. The second comes if it fits. */
function argumentFor({ word, compared }: Lookup, kind: MatchKind, page: number): string {
  const both = word + (compared?.word ?? '');
  return `${kind}:${page}:${word.length}:${both.length <= MAX_QUERY_LENGTH ? both : word}`;
}

function kindButtons(lookup: Lookup): Button[] {
  return MATCH_KINDS.map((kind) => ({
    label: KINDS[kind].label,
    style: kind === lookup.match ? 'primary' : 'secondary',
    action: { name: 'sounds', argument: argumentFor(lookup, kind, 0) },
  }));
}

export function lookupMessage(lookup: Lookup, askedPage = 0, note?: string): Message {
  const { match, compared } = lookup;
  const { pageSize } = KINDS[match];
  const pages = Math.max(1, Math.ceil(lookup.matches.length / pageSize));
  const page = Math.min(askedPage, pages - 1);
  const matches = lookup.matches.slice(page * pageSize, (page + 1) * pageSize);
  const paging = pageButtons(page, pages, (to) => ({
    name: 'sounds-page',
    argument: argumentFor(lookup, match, to),
  }));
  return {
    content: lines(
      wordLine(lookup),
      compared && comparisonLines(compared),
      ...(matches.length > 0 ? matchLines(matches, match) : [`No match: ${whyNoMatch(lookup)}.`]),
      ...meaningLines(matches),
      pages > 1 && small(`Page ${page + 1} of ${pages}`),
      note && small(note),
    ),
    buttons: lookup.soundex ? [...kindButtons(lookup), ...paging] : [],
  };
}

export function lookupReply(lookup: Lookup, audience?: LookupVisibility): Reply {
  const message = lookupMessage(lookup, 0, audience && KEPT_PRIVATE[audience]);
  return { kind: audience === 'public' ? 'public' : 'private', message };
}
