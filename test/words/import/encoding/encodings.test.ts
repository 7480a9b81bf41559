import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { read } from '../files.js';

const SAMPLES = {
  fr: 'cœur élève forêt garçon maison',
  es: 'niño árbol canción perro',
  de: 'größe bären müde straße',
  pt: 'coração maçã você avô',
  sv: 'räksmörgås båt kött',
  tr: 'ışık çiçek dağcı şeker kalem',
  pl: 'żółty książka łódź mięso ściana',
  cs: 'řeka město čtyři žena kůň',
  lt: 'ąžuolas ėriukas šuo upė',
  ru: 'книга стол город вода школа ёлка',
  uk: 'їжак місто сонце річка',
  el: 'λόγος θάλασσα νερό άνεμος σπίτι',
  he: 'שלום מים ספר ילדה שולחן',
  ar: 'كتاب مدرسة قلم شمس',
  th: 'โรงเรียน หนังสือ ดอกไม้ ทะเล',
};

const PAGES = [
  ['windows-1252', 'fr es de pt sv'],
  ['windows-1254', 'tr'],
  ['windows-1250', 'pl cs'],
  ['ISO-8859-2', 'pl cs'],
  ['windows-1257', 'lt'],
  ['windows-1251', 'ru uk'],
  ['KOI8-R', 'ru'],
  ['IBM866', 'ru'],
  ['windows-1253', 'el'],
  ['ISO-8859-7', 'el'],
  ['windows-1255', 'he'],
  ['windows-1256', 'ar'],
  ['windows-874', 'th'],
  ['macintosh', 'fr es de'],
  ['IBM850', 'es de'],
].flatMap(([page = '', languages = '']) =>
  languages.split(' ').map((language) => [page, language as keyof typeof SAMPLES] as const),
);

function file(words: string, encoding: string, addBOM = false) {
  return iconv.encode(words.replaceAll(' ', '\r\n'), encoding, { addBOM });
}

describe('encodings', () => {
  it.each(['UTF-8', 'UTF-16LE', 'UTF-16BE'])('reads %s, marked or not', async (encoding) => {
    for (const text of [...Object.values(SAMPLES), 'வணக்கம் புத்தகம்', 'さくら 図書館 たまご']) {
      for (const addBOM of [true, false]) {
        const { words, report } = await read(file(text, encoding, addBOM));
        expect([words.join(' '), report.encoding]).toEqual([text, encoding]);
      }
    }
  });

  describe.each(PAGES)('%s in %s', (page, language) => {
    it.each([language, 'en'])('is read under %s, in either case', async (named) => {
      const small = SAMPLES[language];
      for (const text of [small, small.toLocaleUpperCase(language)]) {
        expect((await read(file(text, page), { language: named })).words.join(' ')).toBe(text);
      }
    });
  });

  it("is not misled by an admin's own language", async () => {
    const { words, report } = await read(file(SAMPLES.ru, 'windows-1251'), { language: 'de' });
    expect([words.join(' '), report.encoding]).toEqual([SAMPLES.ru, 'windows-1251']);
  });

  it.each(['café', 'piñata naïve über crème', 'o’clock', 'Zoë'])(
    'reads %s among English',
    async (loan) => {
      const text = `crane ${loan} otter`;
      expect((await read(file(text, 'windows-1252'))).words.join(' ')).toBe(text);
    },
  );

  it('reads an East Asian page, given its language', async () => {
    const { words } = await read(file('さくら たまご', 'Shift_JIS'), { language: 'ja' });
    expect(words).toEqual(['さくら', 'たまご']);
  });

  it.each(['Word\ncrane\0\notter\nfox\n', 'Word\ncrane\0\notter\0\nfox\0\n'])(
    'does not take the NULs of %j for UTF-16',
    async (text) => {
      expect((await read(text)).words).toEqual(['crane', 'otter', 'fox']);
    },
  );

  it('reads UTF-8 with a stray Western byte', async () => {
    const mixed = Buffer.concat([Buffer.from('niño\nárbol\n'), file('cœur', 'windows-1252')]);
    expect((await read(mixed)).words).toEqual(['niño', 'árbol', 'cœur']);
  });
});
