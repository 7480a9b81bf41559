// A view describes a message once, as blocks. This gives both its card and its plain form.
import type { Preferences } from '../../app/core/records/players.js';
import type { Accent, Button, CardPart, File, Menu, Message } from './message.js';
import { joinFacts, joinLines, type Part } from './text.js';

type TextPart = Extract<CardPart, { kind: 'text' }>;

interface TextOptions extends Pick<TextPart, 'button' | 'thumbnail'> {
  /** The text is left out once the picture is drawn. */
  readonly repeatsPicture?: boolean;
}

interface Picture {
  /** Gives the picture, and any text that is to stand under it. */
  readonly draw: () => { readonly file: File; readonly caption?: Part };
  /** What stands in the picture's place where it is not drawn. */
  readonly inText: string;
}

/** A block that needs no drawing. */
type ReadyBlock =
  | Exclude<CardPart, TextPart>
  | (TextPart & TextOptions)
  | { readonly kind: 'heading'; readonly title: string; readonly facts: readonly Part[] };

export type Block = ReadyBlock | ({ readonly kind: 'picture' } & Picture);

type Optional<Value> = Value | false | undefined;

export const DIVIDER: ReadyBlock = { kind: 'divider' };

/** The title must hold no bold text. Any facts follow it on the same line. */
export function heading(title: string, ...facts: readonly Part[]): ReadyBlock {
  return { kind: 'heading', title, facts };
}

/** Lines of markdown, with a button or a thumbnail beside them. The plain form has no thumbnail. */
export function text(lines: Part | readonly Part[], options: TextOptions = {}): ReadyBlock {
  return { kind: 'text', text: joinLines(...[lines].flat().filter(Boolean)), ...options };
}

export function picture(description: Picture): Block {
  return { kind: 'picture', ...description };
}

export function buttons(row: readonly Optional<Button>[]): ReadyBlock {
  return { kind: 'buttons', buttons: row.filter((button) => !!button) };
}

export function menu(description: Menu): ReadyBlock {
  return { kind: 'menu', menu: description };
}

function plainText(block: Block): string {
  if (block.kind === 'heading') return joinFacts(`**${block.title}**`, ...block.facts);
  if (block.kind === 'picture') return block.inText;
  return block.kind === 'text' ? block.text : '';
}

function plainButtons(block: Block): readonly Button[] {
  if (block.kind === 'buttons') return block.buttons;
  return block.kind === 'text' && block.button ? [block.button] : [];
}

function plainForm(blocks: readonly Block[]): Message {
  const files = blocks.flatMap((block) => (block.kind === 'image' ? block.file : []));
  return {
    content: blocks.map(plainText).filter(Boolean).join('\n'),
    buttons: blocks.flatMap(plainButtons),
    menus: blocks.flatMap((block) => (block.kind === 'menu' ? block.menu : [])),
    ...(files.length > 0 && { files }),
  };
}

function toCardPart(block: ReadyBlock): CardPart {
  if (block.kind === 'heading')
    return { kind: 'text', text: `### ${joinFacts(block.title, ...block.facts)}` };
  // Discord refuses an empty text, so a button with nothing to stand beside gets a row.
  if (block.kind === 'text' && !block.text)
    return { kind: 'buttons', buttons: plainButtons(block) };
  return block;
}

function drawPicture(block: Block): Block[] {
  if (block.kind === 'text' && block.repeatsPicture) return [];
  if (block.kind !== 'picture') return [block];
  const { file, caption } = block.draw();
  return [{ kind: 'image', file }, text(caption)];
}

/**
 * A message that Discord shows as a card. One that has a picture is a card only once that is drawn:
 * until then it is text, in plain form.
 */
export function card(accent: Accent, described: readonly Optional<Block>[]): Message {
  const blocks = described.filter((block) => !!block);
  if (blocks.every((block) => block.kind !== 'picture'))
    return { card: { accent, parts: blocks.map(toCardPart) }, ...plainForm(blocks) };
  return { withPicture: () => card(accent, blocks.flatMap(drawPicture)), ...plainForm(blocks) };
}

/** The message with no card and no picture to draw. */
export function plain(message: Message): Message {
  return { ...message, card: undefined, withPicture: undefined };
}

/** A player who prefers text boards gets the plain form of any message that has a picture. */
export function inPreferredStyle(message: Message, { board }: Preferences): Message {
  return board === 'picture' ? message : plain(message);
}

/** The message's text and controls as a bare card, since a card cannot be edited back to plain form. */
export function textCard(message: Message): Message {
  const inText = message.inText ?? message;
  const blocks = [
    text(inText.content),
    ...(inText.menus ?? []).map(menu),
    buttons(inText.buttons ?? []),
  ];
  const accent = message.card?.accent ?? 'neutral';
  const parts = blocks.map(toCardPart);
  return { ...plainForm(blocks), tag: message.tag, card: { accent, parts, isBare: true } };
}
