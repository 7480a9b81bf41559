import { askForAudience, lookUp, MATCH_KINDS, MAX_QUERY_LENGTH } from '../src/app/lookup.js';
import { defineCommand } from '../src/discord/command.js';
import { choice, flag, optional, text } from '../src/discord/options.js';
import { lookupReply } from '../src/views/lookup.js';

export default defineCommand({
  name: 'soundslike',
  description: 'Find words that sound like yours',
  options: {
    word: text('A word or a name', MAX_QUERY_LENGTH),
    match: optional(choice('The kind of match', MATCH_KINDS)),
    compare: optional(text('A second word to compare it with', MAX_QUERY_LENGTH)),
    public: optional(flag('Show the result to the channel')),
  },
  async run({ app, actor }, { word, compare, public: wantsPublic }) {
    const result = lookUp(app.english, word, compare);
    if (!wantsPublic || result.kind !== 'lookup') return lookupReply(result);
    return lookupReply(result, await askForAudience(app, actor, [word, compare ?? '']));
  },
});
