import type { Logger } from 'pino';
import type { Message } from '../../views/common/message.js';
import { MissingGlyph } from '../../views/pictures/drawing/glyphs.js';

/** Draws the message's picture and attaches it. If it cannot be drawn, the message stays as text. */
export function attachPicture(message: Message, log: Logger): Message {
  const { withPicture, ...inText } = message;
  if (!withPicture) return message;
  try {
    return { inText, ...inText, ...withPicture() };
  } catch (error) {
    if (!(error instanceof MissingGlyph)) log.error({ err: error }, 'A picture could not be drawn');
    return inText;
  }
}
