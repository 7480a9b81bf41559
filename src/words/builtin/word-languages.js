// The languages other than English that have built-in words. This is JavaScript, because the build
// reads it before anything is compiled.

export const WORD_LANGUAGES = /** @type {const} */ ([
  { tag: 'es', name: 'spanish' },
  { tag: 'pt', name: 'portuguese' },
  { tag: 'fr', name: 'french' },
  { tag: 'de', name: 'german' },
  { tag: 'it', name: 'italian' },
  { tag: 'nl', name: 'dutch' },
  { tag: 'pl', name: 'polish' },
  { tag: 'tr', name: 'turkish' },
  { tag: 'ru', name: 'russian' },
]);
