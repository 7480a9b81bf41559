// The rows that a short transaction has read and written, held in memory until it saves.
import { type AnyRow, type TableName, TABLES } from '../schema.js';

/** All the rows of a table in which each column of the filter has one of the listed values. */
export interface KnownRows {
  readonly table: TableName;
  readonly filter: Readonly<Record<string, readonly unknown[]>>;
  readonly rows: readonly AnyRow[];
}

export interface Write {
  readonly action: 'add' | 'save' | 'remove';
  readonly table: TableName;
  readonly row: AnyRow;
}

/** Thrown for a query that a short transaction cannot carry out. The work is then run in full. */
export class NotShort extends Error {}

function rowKey(table: TableName, row: AnyRow): string {
  return [table, ...TABLES[table].key.map((column: string) => row[column])].join('\0');
}

export class RowBuffer {
  private readonly known: KnownRows[] = [];
  private readonly written = new Map<string, Write>();

  /** The last write to each row. */
  get writes(): Write[] {
    return [...this.written.values()];
  }

  learn(known: KnownRows): void {
    this.known.push(known);
  }

  /** The rows with these values, as the writes so far leave them. Undefined if they are not known. */
  select(table: TableName, where: AnyRow): AnyRow[] | undefined {
    const known = this.known.find(
      (each) =>
        each.table === table &&
        Object.entries(each.filter).every(([column, values]) => values.includes(where[column])),
    );
    if (!known) return undefined;
    const writes = this.writes.filter((write) => write.table === table);
    const rows = [
      ...known.rows.filter((row) => writes.length === 0 || !this.written.has(rowKey(table, row))),
      ...writes.flatMap(({ action, row }) => (action === 'remove' ? [] : [row])),
    ];
    return rows.filter((row) =>
      Object.keys(where).every((column) => row[column] === where[column]),
    );
  }

  write(write: Write): void {
    const key = rowKey(write.table, write.row);
    const earlier = this.written.get(key)?.action;
    // An `add` must fail if its key is taken, which only the database can tell.
    if (earlier && (write.action === 'add' || (earlier === 'add' && write.action === 'remove')))
      throw new NotShort();
    this.written.set(key, earlier === 'add' ? { ...write, action: 'add' } : write);
  }
}
