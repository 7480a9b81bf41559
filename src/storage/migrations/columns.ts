import type { ColumnDefinitionBuilder, CreateTableBuilder, Kysely } from 'kysely';

type Type = 'text' | 'integer' | 'bigint' | 'boolean';

/** Starts a table. A column is required unless its type ends in `?`. */
export function table<Column extends string>(
  db: Kysely<unknown>,
  name: string,
  columns: Record<Column, Type | `${Type}?`>,
): CreateTableBuilder<string, Column> {
  return Object.entries<string>(columns).reduce<CreateTableBuilder<string, string>>(
    (builder, [column, type]) =>
      builder.addColumn(column, type.replace('?', '') as Type, (rules: ColumnDefinitionBuilder) =>
        type.endsWith('?') ? rules : rules.notNull(),
      ),
    db.schema.createTable(name),
  );
}
