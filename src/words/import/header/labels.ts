// Recognises the labels that people put above a word list's columns, in many languages.
import { splitAtSpaces } from '../table/cells.js';
import { clip } from '../table/rows.js';

/** Drops case and accents, and puts one space between parts: `Word_List` becomes `word list`. */
export function normalizeLabel(text: string): string {
  return clip(text)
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

const ONE_WORD = `word headword palabra wort mot parola palavra paraula woord ord sana słowo wyraz
  slovo szó cuvânt riječ kelime sözcük kata từ слово дума λέξη מילה מלה كلمة الكلمة کلمه शब्द சொல்
  単語 单词 词语 단어`;
const ONE_ANSWER = 'answer solution respuesta solución antwort lösung réponse resposta cevap ответ';
const SINGULAR = labelSet(`${ONE_WORD} ${ONE_ANSWER}`);
const WORD = labelSet(`${ONE_WORD} words wordlist palabras wörter woerter mots parole palavras
  woorden sanat słowa slova szavak cuvinte kelimeler слова λέξεις מילים`);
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
const DEFINITION = labelSet(`definition definitions def meaning meanings gloss senses explanation
  definición significado definição bedeutung erklärung sens signification definizione significato
  betekenis anlam anlamı znaczenie значение определение ορισμός σημασία הגדרה פירוש معنى 意味 释义 뜻`);
const EXPLANATION = labelSet(`description translation hint hints clue clues back descripción
  traducción pista dica tradução beschreibung hinweis übersetzung indice traduction açıklama описание
  перевод תרגום`);
const LANGUAGE = labelSet(`english spanish french german italian portuguese dutch russian turkish
  greek hebrew latin polish swedish japanese chinese español inglés deutsch englisch français
  anglais italiano português türkçe русский английский`);
/** These everyday words are as likely to be in a list as above it. */
const TOPIC = labelSet(`animal bird plant fruit vegetable food drink colour color habitat place
  location capital region sport job thing object member host player person team group week month
  front back question noun verb adjective singular nomen substantiv sustantivo verbo tier`);
const TOTAL = /^((grand )?totals?|sum|summe|gesamt|totale|toplam|итого|всего)$/;

/** The end of `Word of the day` or `Word (5 letters)` does not change what the label means. */
const QUALIFIER = /\([^()]*\)[:?]?$|\s(?:of|for|to|in|de|del|des|der|du|do|da|van)\s.*/i;
const MAX_LABEL_PARTS = 3;

/** How surely a label marks the column of words. `other` marks another column, such as `Date`. */
export const RANK = {
  word: 5,
  wordPhrase: 4,
  answer: 3,
  /** A form may ask `Which word would you like to add?` */
  question: 2,
  name: 1,
  unknown: 0,
  other: -1,
};

function rankWholeLabel(text: string): number {
  const parts = splitAtSpaces(normalizeLabel(text));
  const has = (known: ReadonlySet<string>): boolean => parts.some((part) => known.has(part));
  if (has(OTHER)) return parts.length > MAX_LABEL_PARTS ? RANK.unknown : RANK.other;
  if (parts.length > MAX_LABEL_PARTS) return has(WORD) ? RANK.question : RANK.unknown;
  if (has(WORD)) return parts.length === 1 ? RANK.word : RANK.wordPhrase;
  if (has(ANSWER)) return RANK.answer;
  return has(PROPER_NAME) || has(VAGUE) ? RANK.name : RANK.unknown;
}

export function rankLabel(label = ''): number {
  const whole = clip(label);
  const head = whole.replace(QUALIFIER, '');
  const headRank = head === whole ? RANK.unknown : rankWholeLabel(head);
  return headRank > RANK.name ? Math.min(headRank, RANK.wordPhrase) : rankWholeLabel(whole);
}

/** How surely a label marks a column of meanings: 2 for a definition, 1 for a hint or the like. */
export function rankMeaningLabel(label = ''): number {
  const parts = splitAtSpaces(normalizeLabel(label));
  if (parts.some((part) => DEFINITION.has(part))) return 2;
  return parts.some((part) => EXPLANATION.has(part)) || LANGUAGE.has(parts.join()) ? 1 : 0;
}

/** True of `word` and `answer` in any language, but not of their plurals. */
export function isSingularLabel(text: string): boolean {
  return SINGULAR.has(normalizeLabel(text));
}

export function isTopic(text: string): boolean {
  return TOPIC.has(normalizeLabel(text).replace(/s$/, ''));
}

export function isNameLabel(header: string): boolean {
  return PROPER_NAME.has(normalizeLabel(header));
}

/** A text that starts with an article, such as `a name`, is a meaning and not a label. */
export function isLabel(text: string): boolean {
  if (/^(an?|the|to) /i.test(text)) return false;
  const isKnown = ![RANK.unknown, RANK.question].includes(rankLabel(text));
  return isKnown || text === '#' || LANGUAGE.has(normalizeLabel(text));
}

/** True of a phrase about a list, such as `Club words`. */
export function isListTitle(text: string): boolean {
  const parts = splitAtSpaces(normalizeLabel(text));
  const isAbout = (part: string): boolean =>
    WORD.has(part) || /^(list[ae]?|список|vocab(ulary)?|answers|names)$/.test(part);
  return parts.length > 1 && parts.some(isAbout);
}

export function isTotalLabel(text: string): boolean {
  return TOTAL.test(normalizeLabel(text));
}
