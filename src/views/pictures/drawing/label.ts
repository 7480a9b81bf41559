// Writes a line of ordinary text, such as a player's name, in a picture.
import { sum } from '../../../engine/sum.js';
import type { Bitmap } from './bitmap.js';
import type { Paint } from './colors.js';
import { findGlyph } from './glyphs.js';
import type { Glyph } from './glyph-format.js';

const ELLIPSIS = '…';
const HEBREW = /\p{sc=Hebrew}/u;
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;

/** Only glyphs that exist are kept, so the font's size bounds this. */
const glyphs = new Map<string, Glyph>();

interface Label {
  /** The glyphs are in order from left to right. */
  readonly glyphs: readonly Glyph[];
  readonly width: number;
}

function getGlyph(character: string): Glyph | undefined {
  const glyph = glyphs.get(character) ?? findGlyph(character, 'label');
  if (glyph) glyphs.set(character, glyph);
  return glyph;
}

function widthOf(characters: readonly string[]): number {
  return sum(characters.map((character) => getGlyph(character)?.advance ?? 0));
}

/** Hebrew runs from right to left, but any numbers and other letters within it do not. */
function leftToRight(characters: readonly string[]): readonly string[] {
  const text = characters.join('');
  if (!HEBREW.test(text)) return characters;
  const runs = text.match(/(?:(?!\p{sc=Hebrew})[\p{L}\p{N}])+|./gu) ?? [];
  return runs.reverse().flatMap((run) => Array.from(run));
}

/**
 * Lays out the text, cut short if it is wider than `maxWidth`. Emoji and signs that the font lacks are
 * left out. It gives undefined if the font lacks one of the letters, or if nothing is left.
 */
export function layOutLabel(text: string, maxWidth = Infinity): Label | undefined {
  // NFKC turns decorative letters, which are common in names, into ordinary ones.
  const all = Array.from(text.normalize('NFKC').replace(/\s/gu, ' '));
  if (all.some((character) => LETTER_OR_DIGIT.test(character) && !getGlyph(character)))
    return undefined;
  const kept = Array.from(all.filter(getGlyph).join('').replace(/ +/g, ' ').trim());
  if (kept.length === 0) return undefined;

  if (widthOf(kept) > maxWidth) {
    while (kept.length > 1 && (widthOf([...kept, ELLIPSIS]) > maxWidth || kept.at(-1) === ' '))
      kept.pop();
    kept.push(ELLIPSIS);
  }
  return {
    glyphs: leftToRight(kept).flatMap((each) => getGlyph(each) ?? []),
    width: widthOf(kept),
  };
}

/** Writes the label over an area that has the paint's fill color. `text` is for the background. */
export function writeLabel(
  picture: Bitmap,
  label: Label,
  left: number,
  centerY: number,
  paint: Paint = 'text',
): void {
  let pen = Math.round(left);
  for (const glyph of label.glyphs) {
    picture.drawGlyph(glyph, pen + glyph.left + glyph.width / 2, centerY, paint);
    pen += glyph.advance;
  }
}
