// Guesses a legacy code page: the one in which the words look most like some language.
// Detectors trained on prose mistake short lists and capitals, so only East Asian pages use one.
import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { languageLetters, toLowerLetter } from '../report/foreign-letters.js';

const WESTERN = 'en es de fr pt it nl sv da nb no nn fi is et ca gl';
const CENTRAL = 'pl cs sk hu ro hr sl';

/** Each code page has its languages. If two pages fit equally well, the earlier wins. */
const PAGES = {
  'windows-1252': WESTERN,
  'windows-1254': 'tr',
  'windows-1251': 'ru uk bg be sr mk',
  'windows-1253': 'el',
  'windows-1255': 'he',
  'windows-1250': CENTRAL,
  'windows-1256': 'ar fa',
  'windows-1257': 'lt lv et',
  'KOI8-U': 'ru uk',
  'ISO-8859-7': 'el',
  'ISO-8859-2': CENTRAL,
  'ISO-8859-15': 'fr fi et',
  'ISO-8859-5': 'ru',
  macintosh: WESTERN,
  IBM866: 'ru',
  IBM850: WESTERN,
  'windows-874': 'th',
};

const EAST_ASIAN: Readonly<Record<string, readonly string[]>> = {
  ja: ['Shift_JIS', 'EUC-JP'],
  ko: ['EUC-KR'],
  zh: ['GB18030', 'Big5'],
};

/** Thai has no alphabet in the game, so its letters and marks are known only here. */
const THAI = 'านรอกเง่มยว้ลัดีทตสิะบปคหแจพชขใุ็ไืู์โำศถซึผญษณธภฟฉฐฝฮ๊๋ฤฎฏฒฑฬฆฌๆฯ';

/** Each string has the letters of one script, commonest first. */
const BY_FREQUENCY = [
  'оаеиінртслвкпмудяыбзьгчйхжшцюфщєїэёъ',
  'αοιετνρκςμλπσηάυίόέγδήωύχφθβώξζψ',
  'יוהמלרתבאנשםעדקחכפסןטגצזךףץ',
  'اليمورنتبةعدسفهقكحجأشصطخزإضغىذثئءظؤآ',
  THAI,
];
/** English borrows these letters from other languages. */
const LOANS = 'áàâäãåçéèêëíîïñóôöøúûüœß';
const PUNCTUATION = '’‘“”«»–—•·…\u00a0';

// Costs are roughly the negative logarithm of a likelihood.
const COST = { own: 2.5, loan: 3.5, punctuation: 4, foreign: 8, symbol: 12, oddity: 6 };
const NAMED_LANGUAGE_BONUS = 8;
const COST_PER_PAGE = 0.4;

/** These patterns are rare in real words, and common in words read in the wrong code page. */
const ODDITIES = [
  /[a-z][^\P{L}\p{sc=Latin}]|[^\P{L}\p{sc=Latin}][a-z]/giu,
  /\p{Ll}\p{Lu}|\p{Lu}{2}[^\P{Ll}ß]/gu,
  /(?<=[À-ž]{2})[À-ž]/g,
  /[ςךםןףץة](?=\p{L})|[σכמנצ](?!\p{L})/gu,
  /(?<!\p{L})[ьыъЬЫЪ]|[аеиоуыэюя][ьыъ]|[АЕИОУЫЭЮЯ][ЬЫЪ]|[бвгджзклмнпрстфхцчшщ]й/gu,
  /[άέήίόύώ]\p{L}*[άέήίόύώ]/gu,
  /\p{L}[‘“«•…]\p{L}/gu,
  /(?<![ก-ฮ])[\u0E31\u0E34-\u0E3A\u0E47]|(?<![ก-ฮ\p{M}])[\u0E48-\u0E4Cะาำ]|[เ-ไ](?![ก-ฮ])/gu,
];

const SAMPLE_WORDS = 400;

/** Only words with a byte beyond ASCII differ between code pages. */
function nonAsciiWords(bytes: Buffer): Buffer {
  const words: string[] = [];
  for (const [word] of bytes.toString('latin1').matchAll(/[A-Za-z\x80-\xff]{1,40}/g)) {
    if (/[\x80-\xff]/.test(word) && words.push(word) === SAMPLE_WORDS) break;
  }
  return Buffer.from(words.join(' '), 'latin1');
}

function characterCost(character: string, own: ReadonlySet<string>, language: string): number {
  const letter = toLowerLetter(character);
  if (own.has(letter)) {
    const rank = Math.max(...BY_FREQUENCY.map((letters) => letters.indexOf(letter)));
    return rank < 0 ? COST.own + (own.has('a') ? 0 : 2) : 2.2 + rank * 0.1;
  }
  if (language === 'en' && LOANS.includes(letter)) return COST.loan;
  if (PUNCTUATION.includes(letter)) return COST.punctuation;
  return /[\p{Ll}\p{Lo}\p{M}]/u.test(letter) ? COST.foreign : COST.symbol;
}

function pageCost(text: string, languages: readonly string[], named: string): number {
  const characters = text.match(/[^ -~]/g) ?? [];
  const costs = languages.map((language) => {
    const own = language === 'th' ? new Set(THAI) : languageLetters(language);
    // English is what most admins have by default, and so says nothing about the file.
    const bonus = language === named && named !== 'en' ? NAMED_LANGUAGE_BONUS : 0;
    return characters.reduce((sum, each) => sum + characterCost(each, own, language), -bonus);
  });
  const oddities = ODDITIES.flatMap((oddity) => text.match(oddity) ?? []);
  return Math.min(...costs) + oddities.length * COST.oddity;
}

function eastAsianPage(bytes: Buffer, language: string): string | undefined {
  const head = bytes.subarray(0, 16_000);
  const pages = Object.values(EAST_ASIAN).flat();
  const detected = analyse(head).flatMap(({ name, confidence }) => (confidence >= 90 ? name : []));
  const likely = detected.filter((page) => pages.includes(page));
  const tried = [...likely, ...(EAST_ASIAN[language] ?? [])];
  return tried.find((page) => !iconv.decode(head, page).slice(0, -1).includes('\uFFFD'));
}

export function guessCodePage(bytes: Buffer, language: string): string {
  const sample = nonAsciiWords(bytes);
  const pages = Object.entries(PAGES).map(([page, languages], index) => {
    const cost = pageCost(iconv.decode(sample, page), languages.split(' '), language);
    return { page, cost: cost + index * COST_PER_PAGE };
  });
  const best = pages.reduce((one, other) => (other.cost < one.cost ? other : one));
  return eastAsianPage(bytes, language) ?? best.page;
}
