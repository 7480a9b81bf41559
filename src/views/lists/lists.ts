// Replies to showing, exporting and deleting a server's lists.
import type { BuiltInDetails } from '../../app/lists/built-in.js';
import type { DeleteResult, Exported, ListDetails } from '../../app/lists/manage.js';
import { builtInNames, type NoSuchList } from '../../app/lists/names.js';
import type { ListState } from '../../app/lists/publish.js';
import { isBySound } from '../../engine/language/sounds.js';
import { shorten } from '../../engine/shorten.js';
import { sum } from '../../engine/sum.js';
import { type BuiltInList, builtInListFor, DEFAULT_LIST } from '../../words/builtin/lists.js';
import { confirmation, inPlace, privately, type Reply } from '../common/message.js';
import {
  boldUserText,
  channelMention,
  escapeUserText,
  joinFacts,
  joinLines,
  type Part,
  subtext,
} from '../common/text.js';
import type { Translator } from '../language/translator.js';
import { type ListRefusal, listRefusalReply, listRefusalText } from './refusals.js';

export const MAX_CHANNELS_NAMED = 4;

function nameAndSize({ list, version }: ListState): {
  list: string;
  answers: number;
  guesses: number;
} {
  return { list: boldUserText(list.name), answers: sum(version.lengths), guesses: version.guesses };
}

export function listSummary(t: Translator, state: ListState): string {
  const { accept, language } = state.version;
  const isEnglishOnly = (builtInListFor(language) ?? DEFAULT_LIST) === DEFAULT_LIST;
  const accepted = accept === 'dictionary' && !isEnglishOnly ? 'two-dictionaries' : accept;
  return t(`lists.summary.${accepted}`, {
    ...nameAndSize(state),
    language: t.languageName(language),
  });
}

/** Says which lengths a built-in list has, if it lacks some. */
export function lengthRangeText(t: Translator, list: BuiltInList | undefined): Part {
  return list?.lengths && t('lists.built-in-lengths', list.lengths);
}

export function channelList(t: Translator, ids: readonly string[]): string {
  return t.list(ids.map(channelMention), MAX_CHANNELS_NAMED);
}

export function overviewReply(t: Translator, states: readonly ListState[]): Reply {
  // Twenty-five long names, and their languages, must fit in one message.
  const [nameLimit, languageLimit] = states.length > 10 ? [20, 13] : [50, 40];
  const own = states.map(({ list }) => list);
  const builtIn = builtInNames(own);
  return privately(
    joinLines(
      t('lists.title'),
      ...states.map(({ list, version: { lengths, language } }) =>
        t('lists.row', {
          list: escapeUserText(list.name, nameLimit),
          answers: sum(lengths),
          language: shorten(t.languageName(language), languageLimit),
        }),
      ),
      t('lists.built-in-lists', { lists: t.list(builtIn) }),
      subtext(t('lists.how-to-import')),
    ),
  );
}

function lengthsLine(t: Translator, lengths: readonly number[], bySound: boolean): Part {
  const counts = lengths.flatMap((answers, letters) =>
    answers > 0 ? t('lists.answers-of-length', { bySound, letters, answers }) : [],
  );
  return counts.length > 0 && joinFacts(...counts);
}

function playedInLine(t: Translator, channelIds: readonly string[]): Part {
  return channelIds.length > 0 && t('lists.played-in', { channels: channelList(t, channelIds) });
}

/** It never says that no channel plays the list, as those that were never set up are not stored. */
function builtInText(t: Translator, { list, lengths, channelIds }: BuiltInDetails): string {
  const summary = { list: boldUserText(list.name), answers: sum(lengths), length: list.length };
  const bySound = isBySound(list);
  return joinLines(
    t('lists.built-in-summary', { ...summary, bySound }),
    lengthsLine(t, lengths, bySound),
    playedInLine(t, channelIds),
  );
}

export function detailsReply(
  t: Translator,
  details: BuiltInDetails | ListDetails | NoSuchList,
): Reply {
  if (details.kind === 'built-in') return privately(builtInText(t, details));
  if (details.kind !== 'list') return listRefusalReply(t, details);
  const { version, channelIds } = details;
  return privately(
    joinLines(
      listSummary(t, details),
      lengthsLine(t, version.lengths, false),
      channelIds.length > 0 ? playedInLine(t, channelIds) : t('lists.not-played'),
    ),
  );
}

export function exportReply(t: Translator, result: Exported | ListRefusal): Reply {
  if (result.kind !== 'exported') return listRefusalReply(t, result);
  const stem = result.list.nameKey.replace(/[^a-z0-9]+/g, '-').replace(/^-|-$/g, '') || 'list';
  const files = result.files.map(({ kind, part, text }) => ({
    name: `${stem}-${kind}${part > 1 ? `-${part}` : ''}.txt`,
    data: text,
  }));
  const list = boldUserText(result.list.name);
  const hasMeanings = result.files.some((file) => file.hasMeanings);
  const exported = hasMeanings ? 'lists.exported-with-meanings' : 'lists.exported';
  const content = t(files.length > 0 ? exported : 'lists.nothing-to-export', { list });
  return privately({ content, files });
}

function inUseText(t: Translator, { list, channelIds }: ListDetails): string {
  return t('lists.in-use', { list: boldUserText(list.name), channels: channelList(t, channelIds) });
}

export function deleteQuestion(
  t: Translator,
  details: ListDetails | NoSuchList,
  userId: string,
): Reply {
  if (details.kind !== 'list') return listRefusalReply(t, details);
  if (details.channelIds.length > 0) return privately(inUseText(t, details));
  const action = { name: 'delete-list', argument: details.list.id, ownerId: userId } as const;
  return confirmation(t, t('lists.delete', nameAndSize(details)), action);
}

export function deleteReply(t: Translator, result: DeleteResult): Reply {
  if (result.kind === 'deleted')
    return inPlace(t('lists.deleted', { list: boldUserText(result.list.name) }));
  return inPlace(result.kind === 'list' ? inUseText(t, result) : listRefusalText(t, result));
}
