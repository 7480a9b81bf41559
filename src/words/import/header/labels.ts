// What people call the columns of a word list, in the languages that such lists are common in.
import { splitAtSpaces } from '../table/cells.js';

/** Without case or accents, and with one space between parts: `Word_List` is `word list`. */
export function normalizeLabel(text: string): string {
  return text
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .normalize('NFD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('ı', 'i')
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim();
}

function labelSet(text: string): ReadonlySet<string> {
  return new Set(splitAtSpaces(text).map(normalizeLabel));
}

/** Just "word" or "answer", in the singular. */
const ONE_WORD = `word headword palabra wort mot parola palavra paraula woord ord sana słowo wyraz
  slovo szó cuvânt riječ kelime sözcük kata từ слово дума λέξη מילה מלה كلمة الكلمة کلمه शब्द சொல்
  単語 单词 词语 단어`;
const ONE_ANSWER = 'answer solution respuesta solución antwort lösung réponse resposta cevap ответ';
const SINGULAR = labelSet(`${ONE_WORD} ${ONE_ANSWER}`);
const WORD =
  labelSet(`${ONE_WORD} words wordlist palabras wörter woerter mots parole palavras woorden
  sanat słowa slova szavak cuvinte kelimeler слова λέξεις מילים`);
const ANSWER = labelSet(`${ONE_ANSWER} answers solutions term terms lemma lemmas entry entries
  vocabulary vocab keyword keywords spelling token suggestion término lema forma begriff vokabel
  terme lemme termo термин лемма`);
const PROPER_NAME = labelSet(`name names nombre nombres nom nome naam namen nama isim имя название
  όνομα שם country countries city cities character characters species pokemon`);
const VAGUE = labelSet('title text item items value list lista liste список guess guesses');
const OTHER = labelSet(`id no nr num number index rank order count counts frequency freq occurrences
  length letters score points level difficulty date day year definition definitions def meaning
  meanings gloss description translation hint hints clue clues note notes comment comments example
  category categories theme topic type pos tag tags source author by language pronunciation
  timestamp code class origin related synonym synonyms plural gender artikel artículo wortart
  definición significado frecuencia frec orden categoría pista traducción número definição dica
  bedeutung häufigkeit anzahl kategorie hinweis übersetzung fréquence sens indice traduction
  definizione significato frequenza betekenis anlam anlamı sıra açıklama значение определение
  частота перевод номер описание ορισμός σημασία συχνότητα הגדרה פירוש תרגום`);
const LANGUAGE = labelSet(`english spanish french german italian portuguese dutch russian turkish
  greek hebrew latin polish swedish japanese chinese español inglés deutsch englisch français
  anglais italiano português türkçe русский английский`);
/** Everyday words, which are as likely to be in a list as above it. */
const TOPIC = labelSet(`animal bird plant fruit vegetable food drink colour color habitat place
  location capital region sport job thing object member host player person team group week month
  front back question noun verb adjective singular nomen substantiv sustantivo verbo tier`);

/** What follows only qualifies a header: `Word of the day`, `Word (5 letters)`. */
const QUALIFIER = /\([^()]*\)[:?]?$|\s(?:of|for|to|in|de|del|des|der|du|do|da|van)\s.*/i;
const MAX_LABEL_PARTS = 3;

/** How surely a header says that its column holds the words. */
export const RANK = {
  word: 5,
  wordPhrase: 4,
  answer: 3,
  /** A form's question: `Which word would you like to add?` */
  question: 2,
  name: 1,
  unknown: 0,
  other: -1,
};

function rankWholeLabel(text: string): number {
  const parts = splitAtSpaces(normalizeLabel(text));
  const has = (known: ReadonlySet<string>): boolean => parts.some((part) => known.has(part));
  if (parts.length > MAX_LABEL_PARTS)
    return has(WORD) && !has(OTHER) ? RANK.question : RANK.unknown;
  if (has(OTHER)) return RANK.other;
  if (has(WORD)) return parts.length === 1 ? RANK.word : RANK.wordPhrase;
  if (has(ANSWER)) return RANK.answer;
  return has(PROPER_NAME) || has(VAGUE) ? RANK.name : RANK.unknown;
}

export function rankLabel(header: string): number {
  const head = header.replace(QUALIFIER, '');
  const headSays = head === header ? RANK.unknown : rankWholeLabel(head);
  return headSays > RANK.name ? Math.min(headSays, RANK.wordPhrase) : rankWholeLabel(header);
}

export function isSingularLabel(text: string): boolean {
  return SINGULAR.has(normalizeLabel(text));
}

export function isTopic(text: string): boolean {
  return TOPIC.has(normalizeLabel(text).replace(/s$/, ''));
}

export function isNameLabel(header: string): boolean {
  return PROPER_NAME.has(normalizeLabel(header));
}

/** A meaning may hold a label too, but starts with an article: `a name`. */
export function isLabel(text: string): boolean {
  if (/^(an?|the|to) /i.test(text)) return false;
  const isKnown = ![RANK.unknown, RANK.question].includes(rankLabel(text));
  return isKnown || text === '#' || LANGUAGE.has(normalizeLabel(text));
}

/** A phrase about a list, such as `Club words`. */
export function isListTitle(text: string): boolean {
  const parts = splitAtSpaces(normalizeLabel(text));
  const isAbout = (part: string): boolean =>
    WORD.has(part) || /^(list[ae]?|список|vocab(ulary)?|answers|names)$/.test(part);
  return parts.length > 1 && parts.some(isAbout);
}

export function isTotalLabel(text: string): boolean {
  return /^((grand )?totals?|sum|summe|gesamt|totale|toplam|итого|всего)$/.test(
    normalizeLabel(text),
  );
}
