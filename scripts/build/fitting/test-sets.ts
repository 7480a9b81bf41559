// Reads a folder of test sets. A row is a query, a tab, and the words meant, separated by commas.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

export interface Row {
  readonly query: string;
  readonly meant: readonly string[];
}

export function readTestSets(folder: string): Map<string, Row[]> {
  const files = readdirSync(folder).filter((file) => file.endsWith('.tsv'));
  if (files.length === 0) throw new Error(`${folder} has no .tsv files.`);
  return new Map(
    files.sort().map((file) => {
      const lines = readFileSync(path.join(folder, file), 'utf8').toLowerCase().split(/\r?\n/);
      const rows = lines.flatMap((line) => {
        const [query, meant] = line.split('\t');
        return query && meant ? [{ query, meant: meant.split(',').map((it) => it.trim()) }] : [];
      });
      return [path.basename(file, '.tsv'), rows];
    }),
  );
}

/** Reads the folder that the command line names. Exits with the script's usage if it lacks one of `needed`. */
export function readAskedSets(script: string, needed: readonly string[] = []): Map<string, Row[]> {
  const [folder] = process.argv.slice(2);
  const sets = folder === undefined ? undefined : readTestSets(folder);
  if (sets && needed.every((set) => sets.has(set))) return sets;
  const files = needed.map((set) => `${set}.tsv`).join(' and ');
  console.error(`Usage: npm run ${script} -- FOLDER${files && `. The folder must hold ${files}.`}`);
  process.exit(2);
}

/** Trains once without each fold. For a row, it gives what was trained without that row's fold. */
export function crossValidate<Trained>(
  rows: readonly Row[],
  folds: number,
  foldOf: (row: Row) => number,
  train: (training: readonly Row[]) => Trained,
): (row: Row) => Trained {
  const trained = Array.from({ length: folds }, (_, fold) =>
    train(rows.filter((row) => foldOf(row) !== fold)),
  );
  return (row) => trained[foldOf(row)] as Trained;
}

/** The percentages of rows with a word meant within each number of `places`. Case does not count. */
export function hitRates(
  rows: readonly Row[],
  offered: (row: Row) => readonly string[],
  places: readonly number[] = [1, 5],
): string {
  const found = rows.map((row) =>
    offered(row).findIndex((word) => row.meant.includes(word.toLowerCase())),
  );
  const within = (count: number): string =>
    ((100 * found.filter((place) => place >= 0 && place < count).length) / rows.length).toFixed(1);
  return places.map(within).join(' / ');
}
