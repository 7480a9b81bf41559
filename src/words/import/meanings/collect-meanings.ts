// Keeps the meanings of a file's words, each as one short line.
import { stripVTControlCharacters } from 'node:util';
import { shorten } from '../../../engine/shorten.js';
import { MAX_MEANING_LENGTH, MAX_MEANINGS_BYTES } from '../../limits.js';
import { type MeaningColumn, type MeaningsReport, Unreadable } from '../reading.js';

/** No more of a cell is looked at, however much of it is blank. */
const MAX_CELL_LENGTH = 10 * MAX_MEANING_LENGTH;

function toOneLine(cell: string): string {
  return stripVTControlCharacters(cell.slice(0, MAX_CELL_LENGTH))
    .replace(/\p{Cs}/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize('NFC');
}

export class MeaningCollector {
  readonly byWord = new Map<string, string>();
  private shortened = 0;
  private bytes = 0;

  /** A word that the file repeats keeps its first meaning. */
  add(word: string, cell: string | undefined): void {
    const line = cell && !this.byWord.has(word) && toOneLine(cell);
    if (!line) return;
    const meaning = shorten(line, MAX_MEANING_LENGTH);
    if (meaning !== line) this.shortened++;
    // A spreadsheet can repeat one string at no cost, and so hold far more text than its size.
    this.bytes += Buffer.byteLength(meaning);
    if (this.bytes > MAX_MEANINGS_BYTES) throw new Unreadable({ cause: 'too-many-meanings' });
    this.byWord.set(word, meaning);
  }

  report(column: MeaningColumn): MeaningsReport {
    const [pair] = this.byWord;
    const first = pair && { word: pair[0], meaning: pair[1] };
    return { ...column, count: this.byWord.size, shortened: this.shortened, first };
  }
}
