// What a change to a list did, and where and when it applies.
import type { Changed, ChangeResult, CorrectionResult } from '../../app/lists/change.js';
import type { UndoResult } from '../../app/lists/manage.js';
import type { Published } from '../../app/lists/publish.js';
import { sum } from '../../app/puzzles/answer-sources.js';
import { refusedList, reportFiles } from './refusals.js';
import { printable } from './report.js';
import { CHANNELS_NAMED, someChannels, stateLine } from './lists.js';
import { type Menu, type Message, privately, type Reply } from '../common/message.js';
import {
  channel,
  command,
  count,
  facts,
  lines,
  escapeUserText,
  small,
  someOf,
  time,
} from '../common/text.js';

function whenItApplies({ applied }: Published): string[] {
  const now = applied.filter(({ atOnce }) => atOnce).map(({ channelId }) => channelId);
  const later = applied.filter(({ atOnce }) => !atOnce);
  const next = later.map(
    ({ channelId, nextReset }) => `${channel(channelId)} (${time(nextReset)})`,
  );
  return [
    now.length > 0 && `This applies now in ${someChannels(now)}.`,
    next.length > 0 && `This applies from the next puzzle in ${someOf(next, CHANNELS_NAMED)}.`,
  ].filter((line) => line !== false);
}

function headline({ action, created, tally, outcome }: Changed): string {
  if (action === 'respell')
    return outcome.kind === 'unchanged' ? 'Nothing has changed' : 'Settings changed';
  const { added, removed, needless, skipped } = tally;
  return facts(
    created && 'List created',
    action !== 'remove' && `${count(added, 'word')} added`,
    (action === 'remove' || removed > 0) && `${count(removed, 'word')} removed`,
    needless > 0 &&
      `${needless.toLocaleString('en')} ${action === 'remove' ? 'not in the list' : 'already there'}`,
    // A removal shows no summary of what was read.
    action === 'remove' && skipped > 0 && `${skipped} skipped, as the file explains`,
  );
}

function columnMenu({ importId, candidates }: Changed, userId: string): Menu | undefined {
  if (!importId) return undefined;
  return {
    placeholder: 'Wrong words? Choose the right column',
    action: { name: 'import-column', argument: importId, ownerId: userId },
    options: candidates.map(({ column, name, firstWords, taken }) => ({
      label: printable(name) + (taken ? ' ✓' : ''),
      value: column,
      description: printable(firstWords.join(', ')),
    })),
  };
}

function changeMessage(result: Changed, userId: string): Message {
  const { outcome, report } = result;
  const { name } = outcome.list;
  const offered =
    outcome.kind === 'published' &&
    outcome.applied.length === 0 &&
    sum(outcome.version.lengths) > 0;
  const use = { name: 'use-list', argument: name, ownerId: userId } as const;
  return {
    content: lines(
      `**${headline(result)}**`,
      stateLine(outcome),
      result.action !== 'remove' && report?.summary,
      ...(outcome.kind === 'published' ? whenItApplies(outcome) : []),
      offered &&
        `To play it, press the button, or run ${command('wordz-admin setup')} with its name as \`list\`.`,
    ),
    files: reportFiles(report),
    menu: columnMenu(result, userId),
    buttons: offered ? [{ label: 'Use in this channel', style: 'primary', action: use }] : [],
  };
}

export function changeReply(result: ChangeResult, userId: string): Reply {
  return result.kind === 'changed' ? privately(changeMessage(result, userId)) : refusedList(result);
}

export function correctionReply(result: CorrectionResult, userId: string): Reply {
  switch (result.kind) {
    case 'changed':
      return { kind: 'update', message: changeMessage(result, userId) };
    case 'import-outdated':
      return privately(
        `That import can no longer be corrected: the list has changed since, or a day has passed. Import the file again with \`column\` set to ${escapeUserText(result.column)}, and \`mode\` set to replace if the file is the whole list.`,
      );
    case 'import-file-gone':
      return privately(
        `The file can no longer be downloaded, so nothing has changed. Take the import back with ${command('wordlist undo')}, or ${command('wordlist delete')} if it created the list. Then import the file again with \`column\` set to ${escapeUserText(result.column)}.`,
      );
    default:
      return refusedList(result);
  }
}

export function undoReply(result: UndoResult): Reply {
  if (result.kind !== 'published') return refusedList(result);
  const redo = small('Run this again to bring the change back.');
  return privately(
    lines('**The last change is undone**', stateLine(result), ...whenItApplies(result), redo),
  );
}
