import { z } from 'zod';
import { decideVisibility, releasePublicLookup } from '../src/app/lookup/visibility.js';
import { lookUp, MAX_QUERY_LENGTH } from '../src/app/lookup/lookup.js';
import { type Context, defineCommand } from '../src/discord/commands/command.js';
import { choice, flag, optional, text } from '../src/discord/commands/options.js';
import { MATCH_KINDS } from '../src/sound/sounds.js';
import { lookupMessage, lookupReply } from '../src/views/lookup/lookup.js';
import { privately, type Reply } from '../src/views/common/message.js';
import { UNKNOWN_ACTION } from '../src/views/common/notices.js';

const word = text('A word, a name, or a spelling by ear', MAX_QUERY_LENGTH);
const count = z.coerce.number().int().min(0);
const BUTTON_ARGUMENT = z.tuple([z.enum(MATCH_KINDS), count, count.min(1), word.schema]);

async function turnTo({ app }: Context, argument: string): Promise<Reply> {
  const parts = argument.split(':');
  const { data } = BUTTON_ARGUMENT.safeParse([...parts.slice(0, 3), parts.slice(3).join(':')]);
  if (!data) return privately(UNKNOWN_ACTION);
  const [match, page, length, words] = data;
  const query = { match, word: words.slice(0, length), compare: words.slice(length) || undefined };
  return { kind: 'update', message: lookupMessage(await lookUp(app, query), page) };
}

export default defineCommand({
  name: 'soundslike',
  description: 'Find the word you meant, its homophones or its rhymes',
  options: {
    word,
    match: optional(choice('The kind of match', MATCH_KINDS)),
    compare: optional(text('A second word to compare it with', MAX_QUERY_LENGTH)),
    public: optional(flag('Show the result to the channel')),
  },
  async run({ app, actor }, { match = 'closest', public: wantsPublic, ...words }) {
    const lookup = await lookUp(app, { ...words, match });
    // Text that is not even a word has no business being repeated to the channel.
    if (!wantsPublic || !lookup.soundex) return lookupReply(lookup);
    const audience = await decideVisibility(app, actor, [words.word, words.compare ?? '']);
    const reply = lookupReply(lookup, audience);
    if (reply.kind !== 'public') return reply;
    return { ...reply, ifUndelivered: () => releasePublicLookup(app, actor) };
  },
  buttons: { sounds: turnTo, 'sounds-page': turnTo },
});
