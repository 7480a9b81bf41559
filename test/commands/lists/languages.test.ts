import { describe, expect, it } from 'vitest';
import { DAY } from '../../../src/engine/time/calendar.js';
import { WORD_LANGUAGES } from '../../../src/words/builtin/word-languages.js';
import { game, madeUp } from '../../support/world.js';

/** A channel that plays a built-in list, whose only answer of its length is this one. */
async function playing(list: string, answer: string, settings = {}) {
  const story = await game({ foreignAnswers: [answer] });
  await story.admin.setUp({ list, length: answer.length, announce: false, ...settings });
  return story;
}

describe('a built-in list in another language', () => {
  it.each([
    ['spanish', 'árbol', 'comen', 'arbol', 'ÁRBOL'],
    ['portuguese', 'avião', 'falou', 'aviao', 'AVIÃO'],
    ['french', 'école', 'avons', 'ecole', 'ÉCOLE'],
    ['german', 'küche', 'gehst', 'KÜCHE', 'KÜCHE'],
    ['italian', 'città', 'gatti', 'citta', 'CITTÀ'],
    ['dutch', 'ijzer', 'loopt', 'ĳzer', 'IJZER'],
    ['polish', 'łóżko', 'domem', 'ŁÓŻKO', 'ŁÓŻKO'],
    ['turkish', 'çiçek', 'evler', 'ÇİÇEK', 'ÇİÇEK'],
    ['russian', 'актёр', 'книги', 'актер', 'АКТЁР'],
  ])('plays a day of %s, with no English guess', async (list, answer, inflected, typed, shown) => {
    const { ann, bob } = await playing(list, answer);
    expect((await ann.guess('which')).text).toContain('is not in the word list');
    expect((await ann.guess(inflected, typed)).text).toContain('Solved in 2');
    expect(await bob.learnAnswer()).toBe(shown);
  });

  it.each(WORD_LANGUAGES)('explains both markings with words of $name', async ({ name }) => {
    const { admin, ann } = await game();
    const example = async (marking: string) => {
      await admin.setUp({ list: name, marking });
      const { text } = await ann.run('wordz help');
      return /If the word is (\S+), then (\S+) gets (\S+)/.exec(text).slice(1);
    };
    const [[answer, guess, counted], [, , lenient]] = [
      await example('counted'),
      await example('lenient'),
    ];
    expect(counted).not.toBe(lenient);
    await ann.run('wordz practice');
    expect((await ann.guess(guess)).rows).toHaveLength(1);
    expect((await ann.guess(answer)).rows).toHaveLength(2);
    expect(answer).not.toBe('THOSE');
  });

  it('gives no English hint or meaning for a word that is spelled like an English one', async () => {
    const { ann } = await playing('french', 'chair');
    await ann.guess('avons', 'ecole', 'matin');
    expect((await ann.run('wordz hint')).text).toMatch(/letter is [CHAIR]/);
    expect((await ann.giveUp()).text).toContain('The word was CHAIR.');
  });

  it.each([3, 8])('names its lengths to a channel or a player who asks for %i', async (length) => {
    const { admin, ann } = await game();
    await admin.setUp({ length });
    const replies = [
      await admin.setUp({ list: 'polish' }),
      await ann.run('wordz practice', { list: 'polish', length }),
    ];
    for (const { text } of replies) expect(text).toContain('Its answers have 4 to 7 letters.');
    expect((await ann.run('wordz practice', { list: 'polish' })).text).toContain('5-letter');
  });

  it.each(['sol', 'ventanas'])('names its lengths when asked to review %s', async (word) => {
    const { ann, bob } = await playing('spanish', 'árbol');
    const board = await bob.press(await ann.challenge({ word }), 'Play');
    expect(board.text).not.toContain('Any letters');
    await bob.guess(word);
    expect((await bob.run('wordz review')).text).toContain('must also have 4 to 7 letters');
  });

  it('counts a word with accents as used, and blocks it when typed without them', async () => {
    const { world, admin, ann } = await game({ foreignAnswers: ['árbol', 'avión', 'lápiz'] });
    await admin.setUp({ list: 'spanish' });
    await admin.run('wordz-admin block', { word: 'LAPIZ' });
    for (let round = 0; round < 3; round++) {
      const first = await ann.learnAnswer();
      world.wait(DAY);
      expect([first, await ann.learnAnswer()].sort()).toEqual(['AVIÓN', 'ÁRBOL']);
      world.wait(DAY);
    }
  });

  it("refuses a clue that is the word without the language's own letters", async () => {
    const { ann } = await playing('polish', 'łóżko');
    const { text } = await ann.run('wordz challenge', { word: 'łóżko', clue: 'to lozko' });
    expect(text).toContain('gives the word away');
  });

  it('has an archive, a reroll and races', async () => {
    const { world, admin, ann } = await game({ foreignAnswers: ['книга', 'школа'] });
    await admin.setUp({ list: 'russian' });
    const first = await ann.learnAnswer();
    await admin.reroll();
    const second = await ann.learnAnswer();
    expect([first, second].sort()).toEqual(['КНИГА', 'ШКОЛА']);
    world.wait(DAY);
    await admin.run('wordz archive');
    expect((await admin.guess('слова', second)).text).toContain('Solved in 2');
    await ann.press(await ann.challenge(), 'Play');
    expect(['КНИГА', 'ШКОЛА']).toContain(await ann.learnAnswer());
  });

  it('offers no review of a chosen word that is shorter than its answers', async () => {
    const { ann, bob } = await playing('spanish', 'árbol');
    await bob.press(await ann.challenge({ word: 'sol' }), 'Play');
    expect((await bob.guess('zzz')).text).toContain('is not in the word list');
    expect((await bob.guess('sol')).buttons).not.toContain('Review');
  });

  it("stands in for a server's own list that is too small for practice", async () => {
    const { admin, ann } = await game({ foreignAnswers: ['árbol'] });
    await admin.playWith(['perro'], { language: 'es' });
    expect((await ann.run('wordz practice')).text).toContain('from the built-in list spanish');
    expect(await ann.learnAnswer()).toBe('ÁRBOL');
    expect((await ann.run('wordz practice', { length: 9 })).text).toContain('This word is English');
  });
});

describe('ß', () => {
  it('is two tiles in a guess on the built-in list, and stays so', async () => {
    const { ann } = await playing('german', 'strasse');
    expect((await ann.run('wordz help')).text).toContain('ß takes two tiles');
    await ann.guess('HEIẞEN');
    expect((await ann.guess('grüßen', 'Straße')).text).toContain('Solved in 3');
    expect((await ann.play()).rows.at(-1)).toBe('🟩🟩🟩🟩🟩🟩🟩 STRASSE');
  });

  it('is two tiles in a challenge and a scheduled word', async () => {
    const { world, admin, ann, bob } = await playing('german', 'küche');
    const spelledOut = await ann.run('wordz challenge', { word: 'Fuß', clue: 'ein Fuss' });
    expect(spelledOut.followUp).toBeUndefined();
    await bob.press(await ann.challenge({ word: 'Fuß' }), 'Play');
    expect((await bob.guess('fuss')).rows).toEqual(['🟩🟩🟩🟩 FUSS']);
    await admin.run('wordz-admin schedule', { date: 'tomorrow', word: 'groß' });
    world.wait(DAY);
    await ann.play();
    expect((await ann.guess('gross')).text).toContain('Solved in 1');
  });

  it('is two letters in a block', async () => {
    const { admin, ann } = await game({ foreignAnswers: ['gross', 'küche'] });
    await admin.setUp({ list: 'german' });
    await admin.run('wordz-admin block', { word: 'groß' });
    expect(await ann.learnAnswer()).toBe('KÜCHE');
    expect((await ann.run('wordz challenge', { word: 'Groß' })).text).toContain('blocked');
    await admin.run('wordz-admin unblock', { word: 'gross' });
    await ann.challenge({ word: 'Groß' });
  });

  it("is one tile on a server's own list, with the dictionary too", async () => {
    const { admin, ann, bob } = await game();
    await admin.playWith(['Straße'], { language: 'de' });
    expect((await ann.guess('strasse')).text).toContain('7 letters');
    expect((await ann.guess('grüßen', 'straße')).rows.at(-1)).toBe('🟩🟩🟩🟩🟩🟩 STRAẞE');
    await bob.press(await ann.challenge({ word: 'Fuß' }), 'Play');
    expect((await bob.guess('fuß')).rows).toEqual(['🟩🟩🟩 FUẞ']);
  });
});

describe('the check for offensive words', () => {
  it.each([
    ['french', 'retard', 'putain'],
    ['german', 'dick', 'fotze'],
    ['dutch', 'hoe', 'kut'],
    ['spanish', 'ano-nimo', 'putaaa'],
    ['polish', 'kura', 'fuck'],
    ['russian', 'сук', 'cyкa'],
    ['spanish', 'cono', 'conazo'],
    ['polish', 'łaska', 'gowno'],
    ['turkish', 'sık', 'fahise'],
    ['german', 'vogel', 'fötze'],
  ])('in %s passes %s, and refuses %s, as a word or in a clue', async (list, harmless, rude) => {
    const { admin, ann } = await game();
    await admin.setUp({ list });
    await ann.challenge({ word: harmless });
    await ann.challenge({ word: 'zzzzz', clue: `${harmless}, 2!` });
    for (const options of [{ word: rude }, { word: 'zzzzz', clue: `1 ${rude}!` }])
      expect((await ann.run('wordz challenge', options)).text).toContain('offen');
  });

  it('passes a word too short for the dictionary, which only its accents tell from a rude one', async () => {
    const { ann } = await playing('turkish', 'çiçek');
    expect((await ann.challenge({ word: 'intikam', clue: 'öç' })).text).toContain('öç');
  });

  it('goes by the language of a shared board', async () => {
    const { ann, bob } = await playing('french', 'maison', { mode: 'coop' });
    expect((await ann.guess('retard')).rows).toHaveLength(1);
    expect((await bob.guess('putain')).text).toContain('may offend');
  });

  it('goes by the language of an import', async () => {
    const { admin } = await game();
    const { text } = await admin.importList('club', 'retard\nputain\nmaison', { language: 'fr' });
    expect(text.split('\n').find((line) => /offen/.test(line))).toMatch(/^(?!.*retard).*putain/);
  });
});

describe("a server's own list in a language that has a dictionary", () => {
  it('takes that dictionary and the English one by default', async () => {
    const { admin, ann } = await game();
    await admin.playWith(['perro'], { language: 'es' });
    const { text } = await admin.run('wordlist add', { name: 'club', words: 'zzzzz' });
    expect(text).toContain("that language's dictionary and the English one");
    expect(text.match(/Spanish/g)).toHaveLength(1);
    expect((await ann.guess('qqqqq')).text).toContain('is not in the word list');
    expect((await ann.guess('comen', 'which', 'zzzzz')).rows).toHaveLength(3);
  });

  it('takes only its own words once it has guesses', async () => {
    const { admin } = await game();
    await admin.importList('club', 'perro', { language: 'es' });
    const { text } = await admin.importList('club', 'comen', { kind: 'guesses' });
    expect(text).toContain('accepts only its own words');
  });

  it('takes any letters if it is in another script', async () => {
    const { admin } = await game();
    const { text } = await admin.importList('club', 'heron', { language: 'ru' });
    expect(text).toContain('accepts any letters');
  });

  it('goes on taking any letters if it is older than the dictionary', async () => {
    const { world, admin } = await game();
    await admin.importList('club', 'perro', { language: 'es', accept: 'anything' });
    // Such a list has `anything` as its default, and not by an admin's choice.
    const { transaction } = world.app.store;
    world.app.store.transaction = (work, short) =>
      transaction.call(
        world.app.store,
        (repositories) => {
          const { versions } = repositories;
          const find = async (id) => ({ ...(await versions.find(id)), acceptChosen: false });
          return work({ ...repositories, versions: { ...versions, find } });
        },
        short,
      );
    const { text } = await admin.run('wordlist add', { name: 'club', words: 'gatos' });
    expect(text).toContain('accepts any letters');
  });
});

describe('the name of a built-in list', () => {
  it.each([
    ['español', 'spanish'],
    ['Espanol', 'spanish'],
    ['Deutsch', 'german'],
    ['РУССКИЙ', 'russian'],
    ['TÜRKÇE', 'turkish'],
    ['builtin:Français', 'french'],
  ])('may be given as %s', async (typed, name) => {
    const { admin } = await game();
    const { text } = await admin.run('wordlist show', { name: typed });
    expect(text).toContain(`${name} is built in.`);
    expect(await admin.type('wordz-admin setup', 'list', typed.slice(0, -2))).toEqual([
      typed.startsWith('builtin:') ? `builtin:${name}` : name,
    ]);
  });

  it.each(['spanish', 'español'])("means the server's own list called %s", async (name) => {
    const { admin, ann } = await game({ foreignAnswers: ['árbol'] });
    await admin.importList(name, 'whoosh');
    await admin.setUp({ list: name });
    expect(await ann.learnAnswer()).toBe('whoosh');
    await ann.run('wordz practice', { list: `builtin:${name}` });
    expect(await ann.learnAnswer()).toBe('ÁRBOL');
    const ours = name === 'spanish' ? 'builtin:spanish' : 'spanish';
    expect(await admin.type('wordz-admin setup', 'list', name)).toEqual([name, ours]);
    expect((await admin.importList(`builtin:${name}`, 'whoosh')).text).toContain('built-in list');
  });

  it("crowds out none of a server's own", async () => {
    const { admin } = await game();
    const names = madeUp(25, 'x'.repeat(47));
    for (const name of names) await admin.importList(name, 'whoosh');
    expect((await admin.type('wordz-admin setup', 'list', '')).sort()).toEqual(names);
    const { text } = await admin.run('wordlist show');
    expect(text.match(/1 answer, English/g)).toHaveLength(25);
    expect(text).toContain('russian');
  });
});
