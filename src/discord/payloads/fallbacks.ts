// What to send when Discord refuses a message's picture or its card.
import type { Logger } from 'pino';
import { textCard } from '../../views/common/card.js';
import type { Message } from '../../views/common/message.js';

/** What Discord may have objected to. */
type Fault = 'file' | 'card';

const warned = new WeakSet<Logger>();

/** A refusal of cards would come with every message, so only the first is logged. */
export function logRefusedCard(log: Logger, reason: string): void {
  if (warned.has(log)) return;
  warned.add(log);
  log.warn(
    { reason },
    'Discord refused a card, so it was sent in a simpler form. Later refusals are not logged',
  );
}

/** A card cannot be edited back to plain form, so whatever replaces one must be a card too. */
export function fitToEdit(message: Message, editsCard: boolean): Message {
  return editsCard && !message.card ? textCard(message) : message;
}

/** Gives the message to try after `refused`, or undefined if there is no simpler one. */
export function simplerMessage(
  refused: Message,
  fault: Fault,
  editsCard: boolean,
): Message | undefined {
  const { card, inText, tag } = refused;
  if (fault === 'file') return inText && (editsCard ? textCard(refused) : { ...inText, tag });
  if (!card) return undefined;
  if (!editsCard) return { ...refused, card: undefined };
  return card.isBare ? undefined : textCard(refused);
}
