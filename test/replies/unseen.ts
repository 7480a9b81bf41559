// Keeps track of which wordings a reader has seen, so that a reply with nothing new is left out.
import { catalogue } from '../../src/views/language/catalogue.js';

/** A wording is a message with one choice of its branches, whatever its words and numbers. */
export function trackWordings() {
  const unseen = new Map<string, { key: string; texts: Set<string> }>();
  const seen = new Set<string>();
  const keysSeen = new Set<string>();
  const message = catalogue.message.bind(catalogue);
  catalogue.message = (locale, key) => ({
    format(values) {
      const text = message(locale, key).format(values);
      const words = Object.keys(values).filter((name) => typeof values[name] === 'string');
      const blanked = Object.create(values);
      for (const name of words) blanked[name] = '';
      const wording = `${key} ${message(locale, key)
        .format(blanked)
        .replace(/[\d.,]/g, '')}`;
      if (!seen.has(wording))
        unseen.set(wording, { key, texts: (unseen.get(wording)?.texts ?? new Set()).add(text) });
      return text;
    },
  });

  /** Says whether the text has a wording that has not been seen, which from now on it has. */
  function isNew(text: string) {
    const found = [...unseen].filter(([, { texts }]) =>
      [...texts].some((each) => text.includes(each)),
    );
    for (const [wording, { key }] of found) {
      unseen.delete(wording);
      seen.add(wording);
      keysSeen.add(key);
    }
    return found.length > 0;
  }
  return { isNew, keysSeen };
}
