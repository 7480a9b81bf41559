// Describes a list that may be built in, for `/wordlist show`.
import { MAX_LETTERS } from '../../engine/language/letters.js';
import type { BuiltInList } from '../../words/builtin/lists.js';
import { type Admin, type App, transaction } from '../core/app.js';
import { describeList, type ListDetails } from './manage.js';
import { findAnyList, type NoSuchList } from './names.js';
import { channelsPlaying } from './publish.js';

export interface BuiltInDetails {
  readonly kind: 'built-in';
  readonly list: BuiltInList;
  /** How many answers there are of each length. The index is the length. */
  readonly lengths: readonly number[];
  /** The server's channels that have been set up to play the list. */
  readonly channelIds: readonly string[];
}

export async function describeAnyList(
  app: App,
  admin: Admin,
  name: string,
): Promise<BuiltInDetails | ListDetails | NoSuchList> {
  const { guildId } = admin;
  const builtIn = await transaction(app, async (tx): Promise<BuiltInDetails | undefined> => {
    const found = await findAnyList(tx, guildId, name);
    if (found.kind !== 'built-in') return undefined;
    const { list } = found;
    const lengths = Array.from({ length: MAX_LETTERS + 1 }, (_, length) =>
      length === 0 ? 0 : list.answers(tx, length).length,
    );
    const channels = await channelsPlaying(tx, { id: list.id, guildId });
    return { ...found, lengths, channelIds: channels.map(({ id }) => id) };
  });
  return builtIn ?? describeList(app, admin, name);
}
