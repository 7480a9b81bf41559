import { describe, expect, it } from 'vitest';
import { tablesFor } from '../../src/sound/model/tables.js';
import { warmUp } from '../../src/sound/warm-up.js';
import { STARTING_WEIGHTS } from '../../src/sound/model/weights.js';
import { tinyModel, tinyNgrams, tinySounds, tinyTables } from './tiny.js';

describe('the lookup', () => {
  const WORDS = 'attack get read red sit tack';

  it('shows a close word, or one with the same code, as it is usually said', async () => {
    const sounds = await tinySounds(WORDS);
    const read = { word: 'read', ipa: 'rid', syllables: 1 };

    expect(sounds.closest(sounds.hear('red'))[0]).toEqual(read);
    expect(sounds.sameCode('red')).toEqual([read]);
  });

  it('shows a homophone or rhyme as it is said to match', async () => {
    const sounds = await tinySounds(WORDS);

    expect(sounds.homophones(sounds.hear('red'))).toEqual([
      { word: 'read', ipa: 'rɛd', syllables: 1 },
    ]);
    expect(sounds.rhymes(sounds.hear('sit'))).toEqual([{ word: 'get', ipa: 'ɡɪt', syllables: 1 }]);
  });

  it('compares two words', async () => {
    const sounds = await tinySounds(WORDS);

    expect(sounds.compare(sounds.hear('tack'), sounds.hear('attack'))).toBe('rhymes');
  });

  it.each([
    ['aaaa', 'gibberish'],
    ['h', undefined],
    ['42', 'digits'],
  ])('hears %s, or refuses it as %s', async (text, reason) => {
    const heard = (await tinySounds(WORDS)).hear(text);

    expect([heard.kind, heard.reason]).toEqual([reason ? 'not-heard' : 'heard', reason]);
  });
});

describe('getting ready', () => {
  async function resultsOfTurns(prepare) {
    const results = [];
    const made = await prepare(async (work) => results[results.push(work()) - 1]);
    return { results, made };
  }

  it('works out each table in a turn of its own', async () => {
    const { results, made } = await resultsOfTurns((inTurn) =>
      tablesFor(tinyNgrams(), STARTING_WEIGHTS, inTurn),
    );

    const notInTurn = Object.keys(made).filter((name) => !results.includes(made[name]));

    expect(notInTurn).toEqual(['prior']);
    expect(results).not.toContain(undefined);
  });

  it('warms up on words from all over the list, spelt backwards', async () => {
    const model = tinyModel('combat conceal congeal contact contract daylight machine moonlight');
    const tables = await tinyTables();

    const { results } = await resultsOfTurns((inTurn) => warmUp(model, tables, inTurn));

    const queries = results.filter(({ kind }) => kind === 'heard').map(({ letters }) => letters);
    expect(queries).toEqual(expect.arrayContaining(['la', 'thgilnoo']));
  });

  it('guesses, searches and scores in separate turns, on growing queries', async () => {
    const model = tinyModel('combat conceal congeal contact contract daylight moonlight outside');
    const tables = await tinyTables();

    const { results } = await resultsOfTurns((inTurn) => warmUp(model, tables, inTurn));

    const queries = results.filter((result) => result.kind === 'heard');
    const [first, found, ...scores] = results.slice(0, 5);
    expect(queries.map(({ letters }) => letters.length).slice(0, 4)).toEqual([1, 2, 3, 4]);
    expect(queries.every(({ guessed }) => guessed)).toBe(true);
    expect(first).toBe(queries[0]);
    expect(found.length).toBeGreaterThan(1);
    expect(scores.map((costs) => costs.filter(Number.isFinite).length)).toEqual(
      Array(3).fill(found.length),
    );
  });
});
