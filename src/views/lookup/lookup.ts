// Replies to `/soundslike`.
import { pageOf } from '../../app/core/paging.js';
import { MAX_QUERY_LENGTH } from '../../app/lookup/lookup.js';
import { PUBLIC_LOOKUP_INTERVAL, type WhyPrivate } from '../../app/lookup/visibility.js';
import { SECOND } from '../../engine/time/calendar.js';
import type { Comparison, Lookup, ReadWord } from '../../sound/lookup.js';
import { CODE_LENGTH } from '../../sound/model/soundex.js';
import {
  MATCH_KINDS,
  type Match,
  type MatchKind,
  type Unpronounceable,
} from '../../sound/sounds.js';
import type { Button, Message, Reply } from '../common/message.js';
import { pageButtons, pageNumber } from '../common/pages.js';
import {
  boldUserText,
  escapeUserText,
  joinFacts,
  joinLines,
  type Part,
  subtext,
} from '../common/text.js';
import type { Translator } from '../language/translator.js';

const PAGE_SIZES = {
  closest: 10,
  homophones: 10,
  rhymes: 50,
  'near-rhymes': 50,
  phrases: 10,
  names: 10,
  soundex: 10,
};
/** The characters that a page's phrases may take. The longest queries need the rest of a message. */
const ROOM_FOR_PHRASES = 800;
/** How many near rhymes follow a short list of rhymes. Their own button gives the rest. */
const NEAR_RHYMES_SHOWN = 20;

export type NoMatchReason = Unpronounceable['reason'] | MatchKind;

/** A lookup is empty because the word cannot be pronounced, or has no match of the kind asked for. */
export function whyNoMatch({ pronunciation, soundex, match }: Lookup): NoMatchReason {
  return pronunciation.kind === 'unpronounceable' && (match !== 'soundex' || !soundex)
    ? pronunciation.reason
    : match;
}

function wordLine(t: Translator, read: ReadWord): string {
  const { word, soundex, pronunciation, takenAs, pronunciations } = read;
  return joinFacts(
    boldUserText(word),
    takenAs && t('lookup.taken-as', { word: escapeUserText(takenAs) }),
    pronunciation.kind === 'pronounced' &&
      (pronunciation.guessed
        ? t('lookup.pronunciation-guessed', { ipa: pronunciation.ipa })
        : t.list((pronunciations ?? [pronunciation.ipa]).map((ipa) => `/${ipa}/`))),
    soundex ? t('lookup.soundex', { code: soundex }) : t('lookup.no-soundex'),
  );
}

function comparisonLines(t: Translator, compared: Comparison): string {
  const { difference, verdict } = compared;
  const findings = joinFacts(
    verdict && t(`lookup.verdict.${verdict}`),
    difference !== undefined && t('lookup.difference', { difference, max: CODE_LENGTH }),
  );
  return joinLines(wordLine(t, compared), findings || t('lookup.not-comparable'));
}

function meaningLines(matches: Lookup['matches']): string[] {
  return matches.flatMap(({ word, meaning }) =>
    meaning ? [subtext(`**${word}**: ${escapeUserText(meaning)}`)] : [],
  );
}

/** Rhymes get a line for each number of syllables. Other matches share one line. */
function matchLines(t: Translator, matches: Lookup['matches'], kind: MatchKind): string[] {
  const listWords = (group: Lookup['matches']): string => t.list(group.map(({ word }) => word));
  if (kind !== 'rhymes') return [t(`lookup.matches.${kind}`, { words: listWords(matches) })];
  return [...new Set(matches.map(({ syllables }) => syllables))].map((syllables) => {
    const words = listWords(matches.filter((each) => each.syllables === syllables));
    return t('lookup.matches.rhymes', { syllables, words });
  });
}

/** Sorts matches under the query's pronunciations. Most queries give one group, with no `ipa`. */
export function groupByPronunciation(
  { pronunciations = [] }: ReadWord,
  matches: readonly Match[],
): { ipa?: string; group: readonly Match[] }[] {
  const groups = matches.some(({ pronunciation }) => pronunciation)
    ? pronunciations.map((ipa) => ({
        ipa,
        group: matches.filter(({ pronunciation = pronunciations[0] }) => pronunciation === ipa),
      }))
    : [{ group: matches }];
  return groups.filter(({ group }) => group.length > 0);
}

function groupLines(
  t: Translator,
  read: ReadWord,
  matches: readonly Match[],
  kind: MatchKind,
): Part[] {
  return groupByPronunciation(read, matches).flatMap(({ ipa, group }) => [
    ipa && t('lookup.said-as', { ipa }),
    ...matchLines(t, group, kind),
  ]);
}

/**
 * A button's argument is `kind:page:length:words`. The length is that of the first word, and the
 * word to compare it with follows if it fits.
 */
function buttonArgument({ word, compared }: Lookup, kind: MatchKind, page: number): string {
  const both = word + (compared?.word ?? '');
  return `${kind}:${page}:${word.length}:${both.length <= MAX_QUERY_LENGTH ? both : word}`;
}

function kindButtons(t: Translator, lookup: Lookup): Button[] {
  return MATCH_KINDS.map((kind) => ({
    label: t(`lookup.buttons.${kind}`),
    style: kind === lookup.match ? 'primary' : 'secondary',
    action: { name: 'sounds', argument: buttonArgument(lookup, kind, 0) },
  }));
}

function pageSize({ match, matches }: Lookup): number {
  const longest = Math.max(1, ...matches.map(({ word }) => (word.includes(' ') ? word.length : 0)));
  return Math.min(PAGE_SIZES[match], Math.max(1, Math.floor(ROOM_FOR_PHRASES / longest)));
}

export function lookupMessage(t: Translator, lookup: Lookup, askedPage = 0, note?: Part): Message {
  const { match, compared } = lookup;
  const nearRhymes = lookup.nearRhymes?.slice(0, NEAR_RHYMES_SHOWN) ?? [];
  const { page, pages, items: matches } = pageOf(lookup.matches, pageSize(lookup), askedPage);
  const paging = pageButtons(t, { page, pages }, (to) => ({
    name: 'sounds-page',
    argument: buttonArgument(lookup, match, to),
  }));
  return {
    content: joinLines(
      wordLine(t, lookup),
      compared && comparisonLines(t, compared),
      ...(matches.length > 0
        ? groupLines(t, lookup, matches, match)
        : [t(`lookup.no-match.${whyNoMatch(lookup)}`)]),
      ...meaningLines(matches),
      ...groupLines(t, lookup, nearRhymes, 'near-rhymes'),
      subtext(pageNumber(t, { page, pages })),
      note && subtext(note),
      !/^en\b/.test(t.locale) && subtext(t('lookup.english-only')),
    ),
    buttons: lookup.soundex ? [...kindButtons(t, lookup), ...paging] : [],
  };
}

/** `why` is given only if the player asked for a public reply. */
export function privateLookupReply(t: Translator, lookup: Lookup, why?: WhyPrivate): Reply {
  const seconds = PUBLIC_LOOKUP_INTERVAL / SECOND;
  const note = why && t(`lookup.kept-private.${why}`, { seconds });
  return { kind: 'private', message: lookupMessage(t, lookup, 0, note) };
}
