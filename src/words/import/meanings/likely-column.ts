// Finds the column that seems to hold the words' meanings, so that the report can offer it.
import { RANK, rankMeaningLabel } from '../header/labels.js';
import type { Column } from '../reading.js';
import { countWords } from '../table/cells.js';
import type { ColumnProfile } from '../table/columns.js';
import type { TableLayout } from '../table/read-table.js';
import { columnCells } from '../table/rows.js';
import { distinctShare, median, share } from '../table/statistics.js';

/** A name has fewer words than this, and a definition seldom does. */
const SENTENCE_WORDS = 3;
const UNLABELLED_SCORE = 0.5;

/** The score is 0 for a column that is not worth offering. */
function scoreColumn(column: ColumnProfile, { body, columns }: TableLayout): number {
  const cells = columnCells(body, column.number - 1);
  if (share(cells, (cell) => /\p{L}/u.test(cell)) < 0.8) return 0;
  const byLabel = rankMeaningLabel(column.name);
  if (byLabel > 0) return byLabel;
  if (column.rank === RANK.other || distinctShare(cells) < 0.8) return 0;
  if (cells.length < body.length / 2) return 0;
  const isPair = columns.length === 2 && column.number === 2 && column.name === undefined;
  return isPair || median(cells.map(countWords)) >= SENTENCE_WORDS ? UNLABELLED_SCORE : 0;
}

/** Prefers a column headed as a definition, then as a hint or a translation, then one of sentences. */
export function findLikelyMeanings(layout: TableLayout): Column | undefined {
  if (!layout.taken) return undefined;
  const scored = layout.columns
    .filter((column) => column !== layout.taken)
    .map((column) => ({ column, score: scoreColumn(column, layout) }));
  return scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0]?.column;
}
