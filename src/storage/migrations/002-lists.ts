import type { Kysely } from 'kysely';
import { table } from './columns.js';

export async function up(db: Kysely<unknown>): Promise<void> {
  const statements = [
    table(db, 'guilds', {
      id: 'text',
      managerRoleId: 'text?',
      leftAt: 'bigint?',
    }).addPrimaryKeyConstraint('guilds_key', ['id']),

    table(db, 'blocks', { guildId: 'text', word: 'text' }).addPrimaryKeyConstraint('blocks_key', [
      'guildId',
      'word',
    ]),

    table(db, 'lists', {
      id: 'text',
      guildId: 'text',
      name: 'text',
      nameKey: 'text',
      versionId: 'text',
      previousVersionId: 'text?',
    })
      .addPrimaryKeyConstraint('lists_key', ['id'])
      .addUniqueConstraint('lists_one_a_name', ['guildId', 'nameKey']),

    table(db, 'versions', {
      id: 'text',
      guildId: 'text',
      language: 'text',
      accept: 'text',
      acceptChosen: 'boolean',
      alphabet: 'text',
      lengths: 'text',
      guesses: 'integer',
      size: 'integer',
      discarded: 'boolean',
    }).addPrimaryKeyConstraint('versions_key', ['id']),

    table(db, 'entries', {
      versionId: 'text',
      position: 'integer',
      kind: 'text',
      text: 'text',
      key: 'text',
      sequence: 'integer',
    })
      .addPrimaryKeyConstraint('entries_key', ['versionId', 'position'])
      .addForeignKeyConstraint('entries_version', ['versionId'], 'versions', ['id'], (key) =>
        key.onDelete('cascade'),
      ),
    db.schema.createIndex('entries_by_key').on('entries').columns(['versionId', 'key']),

    table(db, 'openings', { versionId: 'text', rules: 'text', opening: 'text' })
      .addPrimaryKeyConstraint('openings_key', ['versionId', 'rules'])
      .addForeignKeyConstraint('openings_version', ['versionId'], 'versions', ['id'], (key) =>
        key.onDelete('cascade'),
      ),
  ];
  for (const statement of statements) await statement.execute();
}
