import type { Changed, ChangeResult } from '../app/lists/change.js';
import type { DeleteResult, Exported, ListDetails, UndoResult } from '../app/lists/manage.js';
import type { ListState, Published } from '../app/lists/publish.js';
import { BUILT_IN_LIST, total } from '../app/pools.js';
import type { Accept, ListVersion } from '../app/records.js';
import { languageName } from '../engine/languages.js';
import type { Report, Reporter } from '../lists/edit.js';
import { type ListRefusal, listRefusalText } from './list-refusals.js';
import { fullReport, refusalText, reportLines } from './list-report.js';
import { confirmation, inPlace, type Message, privately, type Reply } from './message.js';
import { bold, channel, command, count, facts, lines, plain, small, someOf, time } from './text.js';

const CHANNELS_NAMED = 4;
const STYLE = { quote: plain, option: (name: string) => `\`${name}\`` };

export const REPORTER: Reporter = {
  report: (report) => ({ summary: lines(...reportLines(report, STYLE)), full: fullReport(report) }),
  refusal: (refusal) => ({
    summary: refusalText(refusal, STYLE),
    full: 'report' in refusal ? fullReport(refusal.report) : undefined,
  }),
};

const ACCEPTED: Readonly<Record<Accept, string>> = {
  dictionary: 'its own words and the English dictionary',
  list: 'only its own words',
  anything: 'any letters',
};

function sizeOf({ lengths, guesses }: ListVersion): string {
  return (
    count(total(lengths), 'answer') +
    (guesses > 0 ? ` and ${count(guesses, 'guess', 'guesses')}` : '')
  );
}

function stateLine({ list, version }: ListState): string {
  const { language, accept } = version;
  return `${bold(list.name)} has ${sizeOf(version)} in ${languageName(language)}, and accepts ${ACCEPTED[accept]}.`;
}

function channels(ids: readonly string[]): string {
  return someOf(ids.map(channel), CHANNELS_NAMED);
}

function whenItApplies({ applied }: Published): string[] {
  const now = applied.filter(({ atOnce }) => atOnce).map(({ channelId }) => channelId);
  const later = applied.filter(({ atOnce }) => !atOnce);
  const next = later.map(
    ({ channelId, nextReset }) => `${channel(channelId)} (${time(nextReset)})`,
  );
  return [
    now.length > 0 && `This applies now in ${channels(now)}.`,
    next.length > 0 && `This applies from the next puzzle in ${someOf(next, CHANNELS_NAMED)}.`,
  ].filter((line) => line !== false);
}

function headline({ action, created, tally, outcome }: Changed): string {
  if (action === 'respell')
    return outcome.kind === 'unchanged' ? 'Nothing has changed' : 'Settings changed';
  const { added, removed, needless } = tally;
  return facts(
    created && 'List created',
    action !== 'remove' && `${count(added, 'word')} added`,
    (action === 'remove' || removed > 0) && `${count(removed, 'word')} removed`,
    needless > 0 &&
      `${needless.toLocaleString('en')} ${action === 'remove' ? 'not in the list' : 'already there'}`,
  );
}

function attached(report: Report | undefined): Message['files'] {
  return report?.full ? [{ name: 'report.txt', data: report.full }] : [];
}

export function refusedList(refusal: ListRefusal): Reply {
  const files = attached('report' in refusal ? refusal.report : undefined);
  return privately({ content: listRefusalText(refusal), files });
}

export function changeReply(result: ChangeResult, userId: string): Reply {
  if (result.kind !== 'changed') return refusedList(result);
  const { outcome, report } = result;
  const { name } = outcome.list;
  const offered =
    outcome.kind === 'published' &&
    outcome.applied.length === 0 &&
    total(outcome.version.lengths) > 0;
  const use = { name: 'use-list', argument: name, ownerId: userId } as const;
  return privately({
    content: lines(
      `**${headline(result)}**`,
      stateLine(outcome),
      result.action !== 'remove' && report?.summary,
      ...(outcome.kind === 'published' ? whenItApplies(outcome) : []),
      offered &&
        `To play it, press the button, or run ${command('wordz-admin setup')} with its name as \`list\`.`,
    ),
    files: attached(report),
    buttons: offered ? [{ label: 'Use in this channel', style: 'primary', action: use }] : [],
  });
}

export function undoReply(result: UndoResult): Reply {
  if (result.kind !== 'published') return refusedList(result);
  const redo = small('Run this again to bring the change back.');
  return privately(
    lines('**The last change is undone**', stateLine(result), ...whenItApplies(result), redo),
  );
}

export function overviewText(states: readonly ListState[]): string {
  // Twenty-five long names must fit in one message.
  const room = states.length > 10 ? 20 : 50;
  return lines(
    "**This server's lists**",
    `${BUILT_IN_LIST}: built in`,
    ...states.map(
      ({ list, version }) =>
        `${plain(list.name, room)}: ${count(total(version.lengths), 'answer')}, ${version.language}`,
    ),
    small(`${command('wordlist import')} adds one from a text file or a spreadsheet.`),
  );
}

export function detailsText(details: ListDetails): string {
  const { version, channelIds } = details;
  const lengths = version.lengths.flatMap((answers, length) =>
    answers > 0 ? [`${length} letters: ${answers.toLocaleString('en')}`] : [],
  );
  return lines(
    stateLine(details),
    lengths.length > 0 && facts(...lengths),
    channelIds.length > 0 ? `Played in ${channels(channelIds)}.` : 'No channel plays it.',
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
    `${bold(list.name)} is in use in ${channels(channelIds)}, so it was not deleted. ` +
    `Choose another list there with ${command('wordz-admin setup')} first.`
  );
}

export function deleteQuestion(details: ListDetails, userId: string): Reply {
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
