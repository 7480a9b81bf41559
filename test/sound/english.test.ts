// The trained model and fitted weights together. Each rule is tested elsewhere, on a tiny model.
import { describe, expect, it } from 'vitest';
import { loadSounds } from '../../src/lists/sounds.js';

describe('with the whole of English', () => {
  it.each([
    ['nolij', 'knowledge'],
    ['sizzerz', 'scissors'],
    ['jiraf', 'giraffe'],
    ['umbrlela', 'umbrella'],
    ['wensday', 'wednesday'],
    ['jstu', 'just'],
    ['hlp', 'help'],
    ['trew', 'true'],
    ['night', 'knight'],
    ['a tack', 'attack'],
  ])('%s is taken for %s', async (query, meant) => {
    const sounds = await loadSounds();

    expect(sounds.closest(sounds.hear(query))[0].word).toBe(meant);
  });

  it.each(['xqzjk', 'qwert', 'poiuy', 'abcd', 'asdasd', 'yhcwi', 'dmavenl'])(
    '%s is gibberish',
    async (text) => expect((await loadSounds()).hear(text).reason).toBe('gibberish'),
  );
});
