// Sends or edits one post, in the best form that Discord takes.
import type { Logger } from 'pino';
import type { Delivery } from '../../app/posts/outbox.js';
import type { Outcome, PostContent, Sent } from '../../app/posts/outcomes.js';
import type { Message } from '../../views/common/message.js';
import type { Translator } from '../../views/language/translator.js';
import { coopBoardMessage, scoreboardMessage } from '../../views/posts/live-post.js';
import { recapMessage } from '../../views/posts/recap.js';
import { attachPicture } from '../payloads/attach-picture.js';
import { fitToEdit, logRefusedCard, simplerMessage } from '../payloads/fallbacks.js';

/** Discord's channels, or the console. A method rejects if it may be worth trying again. */
export interface Channels {
  /** Two calls with the same nonce, within a few minutes, create only one message. */
  create(channelId: string, message: Message, nonce: string): Promise<Outcome>;
  edit(channelId: string, messageId: string, message: Message): Promise<Outcome>;
  remove(channelId: string, messageId: string): Promise<void>;
  /** Finds a message that was sent after `since`, and whose buttons carry `tag`. */
  search(channelId: string, tag: string, since: number): Promise<Sent | undefined>;
}

function renderPost(t: Translator, content: PostContent): Message {
  switch (content.kind) {
    case 'scoreboard':
      return scoreboardMessage(t, content);
    case 'coop-board':
      return coopBoardMessage(t, content);
    case 'recap':
      return recapMessage(t, content);
  }
}

/** Sends ever simpler forms of the message, for as long as Discord refuses a picture or a card. */
async function sendWithFallbacks(
  message: Message,
  editsCard: boolean,
  send: (message: Message) => Promise<Outcome>,
  log: Logger,
): Promise<Outcome> {
  const outcome = await send(message);
  const isFile = 'mayBeTheFile' in outcome && outcome.mayBeTheFile === true;
  const isCard = outcome.kind === 'dropped' && outcome.mayBeTheCard === true && !!message.card;
  if (!isFile && !isCard) return outcome;
  if (isCard) logRefusedCard(log, outcome.reason ?? '');

  const simpler = simplerMessage(message, isFile ? 'file' : 'card', editsCard);
  if (!simpler) return isCard ? { kind: 'uneditable' } : outcome;
  const next = await sendWithFallbacks(simpler, editsCard, send, log);
  const lostPicture = !!message.files && !simpler.files;
  return next.kind === 'sent' && lostPicture ? { ...next, pictureRefused: true } : next;
}

export async function sendPost(
  { post, content, mayAttach }: Delivery,
  channels: Channels,
  t: Translator,
  log: Logger,
): Promise<Outcome> {
  const { channelId, messageId, oldMessageId, triedAt, isPlain } = post;
  const tag = `${post.id}-${post.edition}`;
  const inText = { ...renderPost(t, content), tag };
  const drawn = mayAttach ? attachPicture(inText, log) : inText;
  const message = isPlain ? { ...drawn, card: undefined } : drawn;
  if (messageId) {
    const edit = (each: Message): Promise<Outcome> => channels.edit(channelId, messageId, each);
    return sendWithFallbacks(fitToEdit(message, !isPlain), !isPlain, edit, log);
  }

  if (oldMessageId) await channels.remove(channelId, oldMessageId);
  // An earlier try may have arrived. Discord soon forgets its nonce, so the channel is searched.
  const arrived = triedAt === null ? undefined : await channels.search(channelId, tag, triedAt);
  const create = (each: Message): Promise<Outcome> => channels.create(channelId, each, tag);
  return arrived ?? sendWithFallbacks(message, false, create, log);
}
