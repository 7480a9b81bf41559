// Finds what Discord would refuse in a reply, and what the encoder has cut short to prevent that.
import { encodeForm } from '../../../src/discord/payloads/encode-form.js';
import { encodeMessage, encodeSuggestions } from '../../../src/discord/payloads/encode.js';
import { MAX_ALT_TEXT } from '../../../src/views/common/alt-text.js';
import { textCard } from '../../../src/views/common/card.js';
import type { Form, Message } from '../../../src/views/common/message.js';
import { MissingGlyph } from '../../../src/views/pictures/drawing/glyphs.js';
import { choicesProblems, messageProblems, modalProblems } from '../discord/validation/limits.js';
import type { Sent } from './stage.js';

const TEXT_FIELDS = ['content', 'text', 'label', 'description', 'placeholder', 'title'];

/** A message as it is sent where the bot may attach files. */
export function withPicture(message: Message): Message | undefined {
  try {
    return message.withPicture?.();
  } catch (error) {
    if (!(error instanceof MissingGlyph)) throw error;
  }
}

export function messagesIn(sent: Sent): Message[] {
  if ('content' in sent) return [sent];
  return [sent.message, sent.clickedMessage].filter(Boolean);
}

function cutTexts(shown: unknown, encoded: unknown): string[] {
  const json = JSON.stringify(encoded);
  const problems: string[] = [];
  JSON.stringify(shown, (field, value) => {
    const isText = TEXT_FIELDS.includes(field) && typeof value === 'string' && value !== '';
    if (isText && !json.includes(JSON.stringify(value)))
      problems.push(
        `a ${field} of ${value.length} characters is cut short: ${value.slice(0, 200)}`,
      );
    return field === 'file' ? undefined : value;
  });
  return problems;
}

function messageOverflows(message: Message): string[] {
  const { card, content, buttons, menus, files = [] } = message;
  const encoded = encodeMessage(message);
  return [
    ...messageProblems(encoded),
    ...cutTexts(card ?? { content, buttons, menus }, encoded),
    ...files
      .filter(({ altText }) => altText?.length === MAX_ALT_TEXT && altText.endsWith('…'))
      .map(({ name, altText }) => `the alt text of ${name} is cut short: ${altText.slice(0, 200)}`),
  ];
}

/** The forms that a message can be sent in: with its picture or without, as a card or plain. */
function formsOf(message: Message): Message[] {
  return [message, withPicture(message)]
    .flatMap((each) => (each ? [each, { ...each, card: undefined }] : []))
    .concat(textCard(message));
}

function formOverflows(form: Form): string[] {
  return [...modalProblems(encodeForm(form)), ...cutTexts(form, encodeForm(form))];
}

function overflowsOf(sent: Sent): string[] {
  if ('form' in sent) return formOverflows(sent.form);
  if (!('suggestions' in sent)) return messagesIn(sent).flatMap(formsOf).flatMap(messageOverflows);
  const encoded = encodeSuggestions(sent.suggestions);
  const shown = sent.suggestions.slice(0, encoded.length);
  return [...choicesProblems(encoded), ...cutTexts(shown, encoded)];
}

export function findOverflows(replies: readonly Sent[]): string[] {
  return [...new Set(replies.flatMap(overflowsOf))];
}
