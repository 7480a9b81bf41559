// Converts records to database rows and back, as each table's descriptor in schema.ts says.
import { type Setting, SETTINGS } from '../app/core/settings.js';
import {
  ALL_TABLES,
  type AnyRow,
  type Records,
  type Row,
  type Table,
  type TableName,
} from './schema.js';

interface RowCodec {
  readonly toRow: (record: object) => AnyRow;
  readonly toRecord: (row: AnyRow) => AnyRow;
}

/** `settings` has the descriptor of each setting that the table's records hold. */
export function rowCodec(
  { key, columns, json = [] }: Table,
  settings?: Readonly<Record<string, Setting>>,
): RowCodec {
  const ownColumns = [...key, ...columns];
  const inJson = Object.entries(settings ?? {}).filter(([name]) => !ownColumns.includes(name));
  const fields = new Set([...ownColumns, ...inJson.map(([name]) => name)]);
  const blankRecord: AnyRow = Object.fromEntries([...fields].map((field) => [field, null]));
  return {
    toRow(record) {
      const values = record as AnyRow;
      const stray = Object.keys(values).find((field) => !fields.has(field));
      if (stray) throw new Error(`The field ${stray} has no column. Add one in storage/schema.ts.`);
      const row: AnyRow = {};
      // Every row has every column, as a statement is built once for all of them.
      for (const column of ownColumns) row[column] = values[column] ?? null;
      for (const column of json) row[column] &&= JSON.stringify(row[column]);
      if (settings)
        row.settings = JSON.stringify(
          Object.fromEntries(inJson.map(([name]) => [name, values[name]])),
        );
      return row;
    },

    toRecord(row) {
      if (!settings && json.length === 0) return row;
      // V8 fills a copy of one object faster than it adds each field to a new one.
      const record = { ...blankRecord };
      for (const column of ownColumns) record[column] = row[column];
      for (const column of json) record[column] &&= JSON.parse(record[column] as string);
      const stored = inJson.length > 0 ? (JSON.parse(row.settings as string) as AnyRow) : {};
      // A row from before a setting existed has no value for it, and gets the default.
      for (const [name, setting] of inJson) {
        const { success, data } = setting.schema.safeParse(stored[name]);
        record[name] = success ? data : setting.default;
      }
      return record;
    },
  };
}

const CODECS = Object.fromEntries(
  ALL_TABLES.map(([name, table]) => {
    const settings = table.settings?.map((setting) => [setting, SETTINGS[setting]] as const);
    return [name, rowCodec(table, settings && Object.fromEntries(settings))];
  }),
) as Record<TableName, RowCodec>;

export function toRow<Name extends TableName>(table: Name, record: Records[Name]): Row<Name> {
  return CODECS[table].toRow(record) as Row<Name>;
}

export function toRecords<Name extends TableName>(
  table: Name,
  rows: readonly (Row<Name> | AnyRow)[],
): Records[Name][] {
  return rows.map(CODECS[table].toRecord) as unknown as Records[Name][];
}
