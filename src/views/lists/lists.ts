// A server's lists as they are: shown, exported, deleted.
import type { DeleteResult, Exported, ListDetails } from '../../app/lists/manage.js';
import type { NoSuchList } from '../../app/lists/names.js';
import type { ListState } from '../../app/lists/publish.js';
import { BUILT_IN_LISTS } from '../../words/builtin/lists.js';
import { sum } from '../../app/puzzles/answer-sources.js';
import type { ListVersion } from '../../app/core/records.js';
import { languageName } from '../../engine/language/languages.js';
import type { Accept } from '../../words/entries.js';
import { type ListRefusal, listRefusalText, refusedList } from './refusals.js';
import { confirmation, inPlace, privately, type Reply } from '../common/message.js';
import {
  bold,
  channel,
  command,
  count,
  facts,
  lines,
  escapeUserText,
  small,
  someOf,
} from '../common/text.js';

export const CHANNELS_NAMED = 4;

const ACCEPTED: Readonly<Record<Accept, string>> = {
  dictionary: 'its own words and the English dictionary',
  list: 'only its own words',
  anything: 'any letters',
};

function sizeOf({ lengths, guesses }: ListVersion): string {
  return (
    count(sum(lengths), 'answer') +
    (guesses > 0 ? ` and ${count(guesses, 'guess', 'guesses')}` : '')
  );
}

export function stateLine({ list, version }: ListState): string {
  const { language, accept } = version;
  return `${bold(list.name)} has ${sizeOf(version)} in ${languageName(language)}, and accepts ${ACCEPTED[accept]}.`;
}

export function someChannels(ids: readonly string[]): string {
  return someOf(ids.map(channel), CHANNELS_NAMED);
}

export function overviewReply(states: readonly ListState[]): Reply {
  // Twenty-five long names must fit in one message.
  const room = states.length > 10 ? 20 : 50;
  return privately(
    lines(
      "**This server's lists**",
      ...BUILT_IN_LISTS.map(({ name }) => `${name}: built in`),
      ...states.map(
        ({ list, version }) =>
          `${escapeUserText(list.name, room)}: ${count(sum(version.lengths), 'answer')}, ${version.language}`,
      ),
      small(`${command('wordlist import')} adds one from a text file or a spreadsheet.`),
    ),
  );
}

export function detailsReply(details: ListDetails | NoSuchList): Reply {
  if (details.kind !== 'list') return refusedList(details);
  const { version, channelIds } = details;
  const lengths = version.lengths.flatMap((answers, length) =>
    answers > 0 ? [`${length} letters: ${answers.toLocaleString('en')}`] : [],
  );
  return privately(
    lines(
      stateLine(details),
      lengths.length > 0 && facts(...lengths),
      channelIds.length > 0 ? `Played in ${someChannels(channelIds)}.` : 'No channel plays it.',
    ),
  );
}

export function exportReply(result: Exported | ListRefusal): Reply {
  if (result.kind !== 'exported') return refusedList(result);
  const stem = result.list.nameKey.replace(/[^a-z0-9]+/g, '-').replace(/^-|-$/g, '') || 'list';
  const files = Object.entries(result.files).map(([kind, data]) => ({
    name: `${stem}-${kind}.txt`,
    data,
  }));
  const content = `${bold(result.list.name)}${files.length > 0 ? ', a word a line.' : ' has no words.'}`;
  return privately({ content, files });
}

function inUse({ list, channelIds }: ListDetails): string {
  return (
    `${bold(list.name)} is in use in ${someChannels(channelIds)}, so it was not deleted. ` +
    `Choose another list there with ${command('wordz-admin setup')} first.`
  );
}

export function deleteQuestion(details: ListDetails | NoSuchList, userId: string): Reply {
  if (details.kind !== 'list') return refusedList(details);
  if (details.channelIds.length > 0) return privately(inUse(details));
  return confirmation(
    `Delete ${bold(details.list.name)} and its ${sizeOf(details.version)}? This cannot be undone.`,
    { name: 'delete-list', argument: details.list.id, ownerId: userId },
  );
}

export function deleteReply(result: DeleteResult): Reply {
  if (result.kind === 'deleted') return inPlace(`${bold(result.list.name)} has been deleted.`);
  return inPlace(result.kind === 'list' ? inUse(result) : listRefusalText(result));
}
