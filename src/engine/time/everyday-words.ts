// Words that people type in dates, and that Intl never writes. A language can do without an entry.

interface EverydayWords {
  /** Articles and prepositions, which add nothing: the "on" of "on Friday". */
  readonly fillers: string;
  /** The words of "last Friday" and of "next Friday". */
  readonly last: string;
  readonly next: string;
  /** Other forms of the names of weekdays and months, each with the form that Intl writes. */
  readonly forms?: Readonly<Record<string, string>>;
  /** The days from today that a phrase means. `0` stands for a number that multiplies them. */
  readonly relative?: Readonly<Record<string, number>>;
}

/** Case and accents do not matter here. */
export const EVERYDAY_WORDS: Readonly<Partial<Record<string, EverydayWords>>> = {
  en: { fillers: 'the of on this', last: 'last', next: 'next' },
  de: {
    fillers: 'am den der diesen dieser',
    last: 'letzten letzter vorigen voriger vergangenen',
    next: 'nächsten nächster naechsten kommenden kommender',
    forms: { sonnabend: 'samstag', maerz: 'märz', jänner: 'januar' },
    relative: { uebermorgen: 2 },
  },
  es: {
    fillers: 'el este día del',
    last: 'pasado último',
    next: 'próximo que viene',
    forms: { setiembre: 'septiembre' },
    relative: { antier: -2, 'antes de ayer': -2, 'en 0 días': 1 },
  },
  fr: { fillers: 'le ce', last: 'dernier passé', next: 'prochain' },
  it: {
    fillers: 'il l di questo questa',
    last: 'lo scorso scorsa',
    next: 'prossimo prossima',
    relative: { altroieri: -2, "l'altroieri": -2, "ieri l'altro": -2, 'fra 0 giorni': 1 },
  },
  nl: {
    fillers: 'op deze',
    last: 'afgelopen vorige',
    next: 'volgende komende aanstaande',
  },
  pl: {
    fillers: 'w we ten tę r roku',
    last: 'zeszły zeszła ostatni ostatnia ubiegły ubiegła',
    next: 'przyszły przyszła następny następna najbliższy najbliższa',
    forms: { środę: 'środa', sobotę: 'sobota', niedzielę: 'niedziela' },
    relative: { dziś: 0 },
  },
  pt: {
    fillers: 'dia na no nesta neste esta este feira',
    last: 'passada passado última último',
    next: 'próxima próximo que vem',
    relative: { '0 dias atrás': -1, 'daqui a 0 dias': 1 },
  },
  ru: {
    fillers: 'в во эту этот это го года',
    last: 'прошлый прошлую прошлая прошлое',
    next: 'следующий следующую следующая следующее',
    forms: { среду: 'среда', пятницу: 'пятница', субботу: 'суббота' },
  },
  tr: {
    fillers: 'bu günü',
    last: 'geçen',
    next: 'gelecek önümüzdeki',
    relative: { 'önceki gün': -2, 'yarından sonra': 2 },
  },
};
