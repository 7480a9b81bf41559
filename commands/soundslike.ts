import * as z from 'zod';
import { lookUp, MAX_QUERY_LENGTH } from '../src/app/lookup/lookup.js';
import { decideVisibility, releasePublicLookup } from '../src/app/lookup/visibility.js';
import { type Context, defineCommand } from '../src/discord/commands/command.js';
import { choice, flag, optional, text } from '../src/discord/commands/options.js';
import { MATCH_KINDS } from '../src/sound/sounds.js';
import { privately, type Reply } from '../src/views/common/message.js';
import { lookupMessage, privateLookupReply } from '../src/views/lookup/lookup.js';

const word = text('commands.soundslike.word', MAX_QUERY_LENGTH);
const wholeNumber = z.coerce.number().int().min(0);
const BUTTON_ARGUMENT = z.tuple([
  z.enum(MATCH_KINDS),
  wholeNumber,
  wholeNumber.min(1),
  word.schema,
]);

/** The button's argument holds the whole query, so it still works after a restart. */
async function showPage({ app, t }: Context, argument: string): Promise<Reply> {
  const parts = argument.split(':');
  const { data } = BUTTON_ARGUMENT.safeParse([...parts.slice(0, 3), parts.slice(3).join(':')]);
  if (!data) return privately(t('notices.unknown-button'));
  const [match, page, length, words] = data;
  const query = { match, word: words.slice(0, length), compare: words.slice(length) || undefined };
  return { kind: 'update', message: lookupMessage(t, await lookUp(app, query), page) };
}

export default defineCommand({
  name: 'soundslike',
  description: 'commands.soundslike.description',
  options: {
    word,
    match: optional(choice('commands.soundslike.match', MATCH_KINDS)),
    compare: optional(text('commands.soundslike.compare', MAX_QUERY_LENGTH)),
    public: optional(flag('commands.soundslike.public')),
  },
  async run(
    { app, actor, t, publicTranslator },
    { match = 'closest', public: wantsPublic, ...words },
  ) {
    const lookup = await lookUp(app, { ...words, match, isPublic: wantsPublic });
    // Text with no Soundex code is not a word, so it is never repeated to the channel.
    if (!wantsPublic || !lookup.soundex) return privateLookupReply(t, lookup);
    const visibility = await decideVisibility(app, actor, lookup);
    if (visibility.kind !== 'public') return privateLookupReply(t, lookup, visibility.kind);
    const message = lookupMessage(publicTranslator(visibility.language), lookup);
    return { kind: 'public', message, ifUndelivered: () => releasePublicLookup(app, actor) };
  },
  buttons: { sounds: showPage, 'sounds-page': showPage },
});
