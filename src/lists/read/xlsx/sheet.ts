// The cells of a worksheet. A reference only names a place: nothing is allocated up to it.
import { MAX_COLUMNS } from '../../limits.js';
import { columnNumber } from '../column-letters.js';
import { limitEntries } from '../reading.js';
import { clip, type Row } from '../rows.js';
import { visitXml } from './xml.js';

const MAX_CELL_LENGTH = 1000;

/** Gathers a string from its runs of formatting, leaving out phonetic guides. */
class CellText {
  private value = '';
  private isInText = false;
  private isInGuide = false;

  open(tag: string): void {
    if (tag === 'rPh') this.isInGuide = true;
    this.isInText = (tag === 't' || tag === 'v') && !this.isInGuide;
  }

  add(text: string): void {
    if (this.isInText && this.value.length < MAX_CELL_LENGTH) this.value += text;
  }

  close(tag: string): void {
    if (tag === 'rPh') this.isInGuide = false;
    this.isInText = false;
  }

  /** Excel writes control characters as `_x000D_`. */
  take(): string {
    const text = clip(this.value.replace(/_x00[01][\dA-F]_/g, ' '));
    this.value = '';
    return text;
  }
}

export function sharedStrings(xml: readonly Buffer[]): string[] {
  const text = new CellText();
  const strings: string[] = [];
  const visited = visitXml<string>(xml, {
    open(tag) {
      text.open(tag);
      return undefined;
    },
    text(part) {
      text.add(part);
    },
    close(tag) {
      text.close(tag);
      return tag === 'si' ? text.take() : undefined;
    },
  });
  for (const string of visited) {
    limitEntries(strings.push(string));
  }
  return strings;
}

function valueOf(text: string, type: string | undefined, strings: readonly string[]): string {
  if (type === 's') return text ? (strings[Number(text)] ?? '') : '';
  // A tick box is no word. It is skipped in sight, as Excel makes the same of a typed `false`.
  if (type === 'b') return text === '1' ? '=TRUE' : '=FALSE';
  return text;
}

export function sheetRows(xml: readonly Buffer[], strings: readonly string[]): Iterable<Row> {
  const text = new CellText();
  let cells: string[] = [];
  let [line, column, rows] = [0, 0, 0];
  let type: string | undefined;

  function place(value: string): void {
    // Cells far to the right close ranks, which keeps a list that runs along one row.
    while (cells.length < Math.min(column - 1, MAX_COLUMNS)) cells.push('');
    limitEntries(cells.push(value));
  }

  return visitXml<Row>(xml, {
    open(tag, { r: reference, t }) {
      text.open(tag);
      if (tag === 'row') {
        line = reference && /^\d{1,9}$/.test(reference) ? Number(reference) : line + 1;
        [cells, column] = [[], 0];
      } else if (tag === 'c') {
        const letters = reference && /^[A-Z]{1,4}/i.exec(reference)?.[0];
        column = letters ? columnNumber(letters) : column + 1;
        type = t;
      }
      return undefined;
    },
    text(part) {
      text.add(part);
    },
    close(tag) {
      text.close(tag);
      if (tag === 'c') {
        const value = valueOf(text.take(), type, strings);
        if (value) place(value);
      }
      if (tag !== 'row' || cells.length === 0) return undefined;
      limitEntries(++rows);
      return { line, cells };
    },
  });
}
