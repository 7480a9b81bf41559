// What a scene of the walk is played with. Names and words are Cyrillic, so they are never English.
import { parseCustomId } from '../../../src/discord/payloads/custom-id.js';
import type { Message, Reply } from '../../../src/views/common/message.js';
import { createTranslator } from '../../../src/views/language/translator.js';
import { World } from '../world.js';

/** A reply, or a message that was posted or sent as a DM. */
export type Sent = Reply | Message;
export type Stage = Awaited<ReturnType<typeof createStage>>;
export type Scenes = Record<string, (stage: Stage) => Promise<void>>;

/** Keeps every reply, post and DM of the world, and the name of each handler that ran. */
function record({ router, channels, directMessages }: World) {
  const replies: Sent[] = [];
  const handlersRun = new Set<string>();
  const handle = router.handle.bind(router);
  router.handle = (request, responder) => {
    handlersRun.add(`${request.kind} ${request.name ?? parseCustomId(request.customId)?.name}`);
    const send = (reply) => (replies.push(reply), responder.send(reply));
    return handle(request, { ...responder, send });
  };
  const { create, edit } = channels;
  channels.create = (id, message, nonce) => (replies.push(message), create(id, message, nonce));
  channels.edit = (id, messageId, message) => (replies.push(message), edit(id, messageId, message));
  const { send } = directMessages;
  directMessages.send = (id, message) => (replies.push(message), send(id, message));
  return { replies, handlersRun };
}

/** A new world, in which everyone's Discord has this locale. */
export async function createStage(locale: string) {
  const world = await World.create({ answers: ['those', 'cat'] });
  const t = createTranslator(locale);
  const player = (name: string, place = {}) => world.player(name, { locale, ...place });
  const admin = (place = {}) => player('админ', { managesServer: true, ...place });
  const press = (who, message, button: string) => who.press(message, t(`buttons.${button}`));
  const allowed: string[] = [];
  return {
    ...record(world),
    world,
    locale,
    t,
    player,
    admin,
    press,
    allowed,
    /** Names words that are meant to stay English, such as a built-in answer and its meaning. */
    allow: (...words: string[]) => allowed.push(...words),
    confirm: async (who, command: string, options = {}) =>
      press(who, await who.run(command, options), 'confirm'),
    /** Sets the channel to play a list whose only answer is СЛОВО. */
    async setUpChannel(settings = {}) {
      await press(
        admin(),
        await admin().importList('клуб', 'слово', { accept: 'anything' }),
        'use-list',
      );
      await admin().setUp(settings);
    },
    /** Dates as a speaker of the language types them, such as `mañana` and `9 ene`. */
    inDays: (days: number) =>
      new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(days, 'day'),
    january: (day: number) => t.shortDate(`2027-01-${String(day).padStart(2, '0')}`, 'day'),
  };
}
