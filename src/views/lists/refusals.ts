// Says why a list was left as it was.
import { isReservedName, toNameKey } from '../../app/lists/names.js';
import { MAX_LISTS, MAX_SERVER_WORDS } from '../../app/lists/publish.js';
import type { Changed, ChangeResult } from '../../app/lists/save.js';
import type { UploadFault } from '../../app/lists/upload.js';
import { builtInListNamed } from '../../words/builtin/lists.js';
import type { Report } from '../../words/edit/edit.js';
import {
  MAX_FILE_BYTES,
  MAX_LIST_WORDS,
  MAX_MEANINGS_BYTES,
  MEGABYTE,
} from '../../words/limits.js';
import { type Message, privately, type Reply } from '../common/message.js';
import { boldUserText, channelMention, escapeUserText, joinSentences } from '../common/text.js';
import type { Translator } from '../language/translator.js';

const MAX_LISTS_NAMED = 8;

export type ListRefusal =
  | Exclude<ChangeResult, Changed>
  | UploadFault
  | { readonly kind: 'nothing-to-undo' | 'already-deleted' };

export function listRefusalText(t: Translator, refusal: ListRefusal): string {
  switch (refusal.kind) {
    case 'no-such-list': {
      if (isReservedName(refusal.name))
        return listRefusalText(t, { ...refusal, kind: 'reserved-name' });
      if (builtInListNamed(refusal.name))
        return t('list-refusal.built-in', { list: escapeUserText(toNameKey(refusal.name)) });
      const names = refusal.names.map((name) => escapeUserText(name));
      return t('list-refusal.no-such-list', {
        list: boldUserText(refusal.name),
        lists: t.list(names, MAX_LISTS_NAMED),
        count: names.length,
      });
    }
    case 'would-empty':
      return t('list-refusal.would-empty', { channel: channelMention(refusal.channelId) });
    case 'reserved-name':
      return t('list-refusal.reserved-name', { list: toNameKey(refusal.name) });
    case 'unreadable':
      return joinSentences(t('list-refusal.unreadable'), refusal.report.summary);
    case 'list-too-long':
      return t('list-refusal.list-too-long', { max: MAX_LIST_WORDS });
    case 'too-many-meanings':
      return t('list-refusal.too-many-meanings', { megabytes: MAX_MEANINGS_BYTES / MEGABYTE });
    case 'too-many-words':
      return t('list-refusal.too-many-words', { max: MAX_SERVER_WORDS });
    case 'too-many-lists':
      return t('list-refusal.too-many-lists', { max: MAX_LISTS });
    case 'upload-too-big':
      return t('list-refusal.upload-too-big', { megabytes: MAX_FILE_BYTES / MEGABYTE });
    default:
      return t(`list-refusal.${refusal.kind}`);
  }
}

/** Attaches the list of skipped and offensive entries, if the file had any. */
export function reportFiles(report: Report | undefined): Message['files'] {
  return report?.full ? [{ name: 'report.txt', data: report.full }] : [];
}

export function listRefusalReply(t: Translator, refusal: ListRefusal): Reply {
  const files = reportFiles('report' in refusal ? refusal.report : undefined);
  return privately({ content: listRefusalText(t, refusal), files });
}
