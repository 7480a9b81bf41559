// Why a list was left as it was.
import type { Changed, ChangeResult } from '../../app/lists/change.js';
import { builtInListNamed, type NoSuchList } from '../../app/lists/names.js';
import { MAX_LISTS, MAX_SERVER_WORDS } from '../../app/lists/publish.js';
import { DEFAULT_LIST } from '../../words/builtin/lists.js';
import type { UploadFault } from '../../app/lists/upload.js';
import type { Report } from '../../words/edit/edit.js';
import { MAX_FILE_BYTES, MAX_LIST_WORDS, MEGABYTE } from '../../words/limits.js';
import { type Message, privately, type Reply } from '../common/message.js';
import { bold, channel, command, count, escapeUserText, someOf } from '../common/text.js';

const RESERVED =
  `**${DEFAULT_LIST.name}** is the built-in list. Give a list of your own another name, ` +
  `or keep a word out with ${command('wordz-admin block')}.`;

export type ListRefusal =
  | Exclude<ChangeResult, Changed>
  | UploadFault
  | { readonly kind: 'nothing-to-undo' | 'already-deleted' };

export function noSuchList({ name, names }: NoSuchList): string {
  if (builtInListNamed(name)) return RESERVED;
  const shown = names.map((each) => escapeUserText(each));
  const known = shown.length > 0 ? ` It has ${someOf(shown, 8)}.` : '';
  return `This server has no list called ${bold(name)}.${known} ${command('wordlist import')} creates one.`;
}

export function wouldEmpty(channelId: string): string {
  return (
    `That would leave ${channel(channelId)} with no answers, so nothing has changed. ` +
    `Give it another list or length first, with ${command('wordz-admin setup')}.`
  );
}

export function listRefusalText(refusal: ListRefusal): string {
  switch (refusal.kind) {
    case 'no-such-list':
      return noSuchList(refusal);
    case 'would-empty':
      return wouldEmpty(refusal.channelId);
    case 'reserved-name':
      return RESERVED;
    case 'unreadable':
      return `Nothing was imported. ${refusal.report.summary}`;
    case 'busy':
      return "Another change to this server's lists is still running. Try again in a moment.";
    case 'list-too-long':
      return `A list holds at most ${count(MAX_LIST_WORDS, 'word')}, so nothing has changed. Split it in two.`;
    case 'too-many-words':
      return `A server's lists hold at most ${count(MAX_SERVER_WORDS, 'word')}, so nothing has changed. Delete a list first.`;
    case 'too-many-lists':
      return `A server has at most ${MAX_LISTS} lists. Delete one with ${command('wordlist delete')} first.`;
    case 'upload-too-big':
      return `Nothing was imported. The file is over ${MAX_FILE_BYTES / MEGABYTE} MB: keep only its words, or split it.`;
    case 'upload-untrusted':
      return "Nothing was imported. The file is not on Discord's own servers: attach it to the command.";
    case 'upload-failed':
      return 'Nothing was imported. The file could not be downloaded: attach it and try again.';
    case 'nothing-to-undo':
      return `This list has not changed since it was created. ${command('wordlist delete')} removes it.`;
    case 'already-deleted':
      return `That list has already been deleted. ${command('wordlist show')} has the others.`;
  }
}

export function reportFiles(report: Report | undefined): Message['files'] {
  return report?.full ? [{ name: 'report.txt', data: report.full }] : [];
}

export function refusedList(refusal: ListRefusal): Reply {
  const files = reportFiles('report' in refusal ? refusal.report : undefined);
  return privately({ content: listRefusalText(refusal), files });
}
