// Says what a change to a list did, and where and when it applies.
import type { CorrectionResult } from '../../app/lists/change.js';
import type { UndoResult } from '../../app/lists/manage.js';
import type { Published } from '../../app/lists/publish.js';
import type { Changed, ChangeResult } from '../../app/lists/save.js';
import { sum } from '../../engine/sum.js';
import type { Candidate } from '../../words/import/reading.js';
import { type Button, type Menu, type Message, privately, type Reply } from '../common/message.js';
import {
  channelMention,
  escapeUserText,
  joinFacts,
  joinLines,
  type Part,
  subtext,
  timestamp,
} from '../common/text.js';
import type { Translator } from '../language/translator.js';
import { channelList, listSummary, MAX_CHANNELS_NAMED } from './lists.js';
import { listRefusalReply, reportFiles } from './refusals.js';
import { printable } from './report.js';

function whenChangeApplies(t: Translator, { applied }: Published): Part[] {
  const now = applied.filter(({ atOnce }) => atOnce).map(({ channelId }) => channelId);
  const later = applied
    .filter(({ atOnce }) => !atOnce)
    .map(({ channelId, nextReset }) => `${channelMention(channelId)} (${timestamp(nextReset)})`);
  return [
    now.length > 0 && t('list-change.applies-now', { channels: channelList(t, now) }),
    later.length > 0 &&
      t('list-change.applies-later', { channels: t.list(later, MAX_CHANNELS_NAMED) }),
  ];
}

function headline(t: Translator, { action, created, tally, outcome }: Changed): string {
  if (action === 'respell')
    return t(
      outcome.kind === 'unchanged' ? 'list-change.unchanged' : 'list-change.settings-changed',
    );
  const { added, removed, needless, skipped } = tally;
  if (action === 'remove') {
    return joinFacts(
      t('list-change.removed', { words: removed }),
      needless > 0 && t('list-change.not-in-list', { words: needless }),
      skipped > 0 && t('list-change.skipped', { words: skipped }),
    );
  }
  return joinFacts(
    created && t('list-change.created'),
    t('list-change.added', { words: added }),
    removed > 0 && t('list-change.removed', { words: removed }),
    needless > 0 && t('list-change.already-there', { words: needless }),
    ...(['added', 'updated', 'removed'] as const).map((change) => {
      const count = tally.meanings?.[change] ?? 0;
      return count > 0 && t(`list-change.meanings.${change}`, { count });
    }),
  );
}

function candidateName(t: Translator, { name, wholeTable }: Candidate): string {
  if (!wholeTable) return name;
  const table = wholeTable.title;
  return table ? t('list-change.every-column-of', { table }) : t('list-change.every-column');
}

function columnMenu(t: Translator, result: Changed, userId: string): Menu | undefined {
  if (!result.importId || result.candidates.length === 0) return undefined;
  return {
    placeholder: t('list-change.column-menu'),
    action: { name: 'import-column', argument: result.importId, ownerId: userId },
    options: result.candidates.map((candidate) => ({
      label: printable(candidateName(t, candidate)) + (candidate.taken ? ' ✓' : ''),
      value: candidate.column,
      description: printable(t.list(candidate.firstWords)),
    })),
  };
}

function meaningsButtons(t: Translator, result: Changed, userId: string): Button[] {
  const { importId, likelyMeanings } = result;
  if (!importId || !likelyMeanings) return [];
  const argument = `${importId}:${likelyMeanings}`;
  const action = { name: 'import-meanings', argument, ownerId: userId } as const;
  return [{ label: t('buttons.add-meanings'), style: 'secondary', action }];
}

function changeMessage(t: Translator, result: Changed, userId: string): Message {
  const { outcome, report } = result;
  const isPublished = outcome.kind === 'published';
  const offersUse = isPublished && outcome.applied.length === 0 && sum(outcome.version.lengths) > 0;
  const useList = { name: 'use-list', argument: outcome.list.name, ownerId: userId } as const;
  const menu = columnMenu(t, result, userId);
  const useButton = { label: t('buttons.use-list'), style: 'primary', action: useList } as const;
  const offers = meaningsButtons(t, result, userId);
  return {
    content: joinLines(
      `**${headline(t, result)}**`,
      listSummary(t, outcome),
      result.action !== 'remove' && report?.summary,
      menu
        ? t('list-change.correct-by-menu')
        : report?.mayBeMisread && t('list-change.correct-by-import'),
      ...(isPublished ? whenChangeApplies(t, outcome) : []),
      offersUse && t('list-change.how-to-play'),
    ),
    files: reportFiles(report),
    menus: menu ? [menu] : [],
    buttons: offersUse ? [useButton, ...offers] : offers,
  };
}

export function changeReply(t: Translator, result: ChangeResult, userId: string): Reply {
  if (result.kind !== 'changed') return listRefusalReply(t, result);
  return privately(changeMessage(t, result, userId));
}

/** Answers a choice from the menu of columns under an import, or its offer of meanings. */
export function correctionReply(t: Translator, result: CorrectionResult, userId: string): Reply {
  switch (result.kind) {
    case 'changed':
      return { kind: 'update', message: changeMessage(t, result, userId) };
    case 'import-outdated':
    case 'import-file-gone': {
      const column = escapeUserText(result.column);
      return privately(t(`list-change.${result.kind}.${result.option}`, { column }));
    }
    default:
      return listRefusalReply(t, result);
  }
}

export function undoReply(t: Translator, result: UndoResult): Reply {
  if (result.kind !== 'published') return listRefusalReply(t, result);
  return privately(
    joinLines(
      t('list-change.undone'),
      listSummary(t, result),
      ...whenChangeApplies(t, result),
      subtext(t('list-change.how-to-redo')),
    ),
  );
}
