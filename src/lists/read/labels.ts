// What people call the columns of a word list, in the languages that such lists are common in.
import { tokensOf } from './cells.js';

/** Without case or accents, and with one space between parts: `Word_List` is `word list`. */
export function labelKey(text: string): string {
  return text
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .normalize('NFD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('ı', 'i')
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim();
}

function labels(text: string): ReadonlySet<string> {
  return new Set(tokensOf(text).map(labelKey));
}

const WORD = labels(`word words wordlist headword palabra palabras wort wörter woerter mot mots
  parola parole palavra palavras paraula woord woorden ord sana sanat słowo słowa wyraz slovo slova
  szó szavak cuvânt cuvinte riječ kelime kelimeler sözcük kata từ слово слова дума λέξη λέξεις
  מילה מילים מלה كلمة الكلمة کلمه शब्द சொல் 単語 单词 词语 단어`);
const ANSWER = labels(`answer answers solution solutions term terms lemma lemmas entry entries
  vocabulary vocab keyword keywords spelling token respuesta solución término lema
  forma antwort lösung begriff vokabel réponse terme lemme resposta termo cevap ответ термин лемма`);
const PROPER_NAME = labels(`name names nombre nombres nom nome naam namen nama isim имя название
  όνομα שם country countries city cities character characters species pokemon`);
const VAGUE = labels('title text item items value list lista liste список guess guesses');
const OTHER = labels(`id no nr num number index rank order count counts frequency freq occurrences
  length letters score points level difficulty date day year definition definitions def meaning
  meanings description translation hint hints clue clues note notes comment comments example
  category categories theme topic type pos tag tags source author by language pronunciation
  definición significado frecuencia frec orden categoría pista traducción número definição dica
  bedeutung häufigkeit anzahl kategorie hinweis übersetzung fréquence sens indice traduction
  definizione significato frequenza betekenis anlam anlamı sıra açıklama значение определение
  частота перевод номер описание ορισμός σημασία συχνότητα הגדרה פירוש תרגום`);
const LANGUAGE = labels(`english spanish french german italian portuguese dutch russian turkish
  greek hebrew latin polish swedish japanese chinese español inglés deutsch englisch français
  anglais italiano português türkçe русский английский`);

/** How surely a header says that its column holds the words. */
export const SAYS = { word: 4, someWord: 3, answer: 2, name: 1, nothing: 0, otherwise: -1 };

export function whatItSays(header: string): number {
  const parts = tokensOf(labelKey(header));
  const has = (known: ReadonlySet<string>): boolean => parts.some((part) => known.has(part));
  if (parts.length > 3) return SAYS.nothing;
  if (has(OTHER)) return SAYS.otherwise;
  if (has(WORD)) return parts.length === 1 ? SAYS.word : SAYS.someWord;
  if (has(ANSWER)) return SAYS.answer;
  return has(PROPER_NAME) || has(VAGUE) ? SAYS.name : SAYS.nothing;
}

export function headsProperNames(header: string): boolean {
  return PROPER_NAME.has(labelKey(header));
}

/** A meaning may hold a label too, but starts with an article: `a name`. */
export function isLabel(text: string): boolean {
  if (/^(an?|the|to) /i.test(text)) return false;
  return text === '#' || whatItSays(text) !== SAYS.nothing || LANGUAGE.has(labelKey(text));
}

/** A phrase about a list, such as `Club words`. */
export function speaksOfWords(text: string): boolean {
  const parts = tokensOf(labelKey(text));
  const isAbout = (part: string): boolean =>
    WORD.has(part) || /^(list[ae]?|список|vocab(ulary)?|answers|names)$/.test(part);
  return parts.length > 1 && parts.some(isAbout);
}

export function isTotalLabel(text: string): boolean {
  return /^((grand )?totals?|sum|summe|gesamt|totale|toplam|итого|всего)$/.test(labelKey(text));
}
