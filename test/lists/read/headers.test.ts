import { describe, expect, it } from 'vitest';
import { manyWords, read, refusalOf, wordsOf } from './files.js';

const lines = (text: string) => text.replaceAll(' / ', '\n');

describe('the top of one column', () => {
  it.each([
    'Name / Ratty / Mole / Badger',
    'word / crane / otter / heron',
    'word / crane / fox / badger',
    'Words / crane / otter / heron',
    'WORD / Ratty / Mole',
    'name / crane / otter / heron',
    'Country / Peru / France',
    'Palabra / perro / gato',
    'Wort / Hund / Katze',
    'Слово / книга / стол',
    'מילה / שלום / מים',
    'Club words / crane / fox',
    'Animals /  / crane / fox',
    'Animals: / crane / fox',
    'Animals / crane / otter / heron / stoat / shrew',
  ])('passes over the first line of %s, and says so', async (text) => {
    const [first, ...rest] = text.split(' / ');
    const { words, report } = await read(lines(text));
    expect(words).toEqual(rest.filter(Boolean));
    expect(report.passedOver).toMatchObject([{ line: 1, text: first }]);
  });

  it.each([
    'words / crane / otter / heron',
    'title / crane / otter / heron',
    'TITLE / CRANE / OTTER / HERON',
    'Title / Crane / Fox / Badger',
    'name / crane / fox / badger',
    'word / wolf / hare / mole',
    'Crane / otter / fox / badger',
    'Mr. Toad / Ratty / Mole',
    'ice cream / cake / trifle',
    'word',
  ])('keeps the first line of %s', async (text) => {
    expect(await wordsOf(lines(text))).toEqual(text.split(' / '));
  });

  it('knows a header by its being out of order', async () => {
    const sorted = manyWords(30)
      .map((word) => `a${word.slice(1)}`)
      .sort();
    expect(await wordsOf(['parola', ...sorted].join('\n'))).toEqual(sorted);
  });

  it('takes the line that column names as the header', async () => {
    expect(await wordsOf('beast\ncrane\notter', { column: 'Beast' })).toEqual(['crane', 'otter']);
  });
});

describe('a table', () => {
  it.each([
    'word,count / crane,5 / otter,7',
    'beast,sightings / crane,5 / otter,7',
    'crane,5 / otter,7',
    'crane,n/a / otter,7',
    '#,Name,Type / 1,crane,bird / 2,otter,mammal',
    'id,word / a1,crane / a2,otter',
    'Theme,Word / birds,crane / mammals,otter',
    'Name,Answer / Ann,crane / Bob,otter',
    'Word count,Spanish word / 1,crane / 2,otter',
    'definition,beast / bird,crane / mammal,otter',
    'Beast,Home / crane,marsh / otter,river',
    'english,spanish / crane,grulla / otter,nutria',
    'Word,Who thought of it first / crane,Ann / otter,Bob',
    'a tall bird,crane / it swims,otter',
    'wild,crane / wild,otter',
    'Bedeutung;Wort / Vogel;crane / Tier;otter',
    'Autumn,, / ,, / word,count,hint / crane,5,bird /  / otter,7,swims / ,,',
    'Our club, autumn / By:,Ann / Word,Hint / crane,bird / otter,swims',
    'Details,Values / word,count / crane,5 / otter,7',
    'Club words, / crane,5 / otter,7',
    'Beasts / crane,5 / otter,7',
    ',Word / ,crane / ,otter',
    'word,count / crane,5 / otter,7 / Total,12',
    'word\tcount / 1\tcrane\t5 / 2\totter\t7',
    'Rank\tCount\tShare / 1.\tcrane \t5,000\t0.5 / 2.\totter\t7\t0.1',
    'Word - Meaning / crane - a bird / otter - a swimmer',
    'crane, / otter,a swimmer',
  ])('finds the words of %s', async (text) => {
    expect(await wordsOf(lines(text))).toEqual(['crane', 'otter']);
  });

  it.each([
    'word,12 / crane,5 / total,7',
    'name,what one is called / crane,a tall bird / otter,a swimmer',
    'word,a unit of speech / crane,a tall bird / otter,a swimmer',
    'title,noun / crane,noun / swim,verb',
    'crane,grulla / word,palabra / name,nombre',
  ])('takes no word of %s for a header', async (text) => {
    expect(await wordsOf(lines(text))).toEqual(text.split(' / ').map((row) => row.split(',')[0]));
  });

  const TABLE = lines('Id,Inglés,Spanish / 1,crane,grulla / 2,otter,nutria');

  it('names the column taken, and the others that could be', async () => {
    expect((await read(TABLE)).report).toMatchObject({
      column: { number: 2, name: 'Inglés' },
      otherColumns: [{ number: 3, name: 'Spanish' }],
      passedOver: [{ line: 1, reason: 'header' }],
    });
  });

  it.each(['spanish', ' Spanish', 'C', 'c', '3'])('takes column %s', async (column) => {
    expect(await wordsOf(TABLE, { column })).toEqual(['grulla', 'nutria']);
  });

  it('takes every column on request', async () => {
    expect(await wordsOf(TABLE, { column: 'all' })).toEqual(['crane', 'grulla', 'otter', 'nutria']);
  });

  it.each(['French', 'D', '0', '4'])(
    'refuses column %s, listing those there are',
    async (column) => {
      expect(await refusalOf(TABLE, { column })).toMatchObject({
        cause: 'no-column',
        columns: [{ name: 'Id' }, { name: 'Inglés' }, { name: 'Spanish' }],
      });
    },
  );

  it('has no words if it is only a header', async () => {
    expect(await refusalOf('word,count,definition\n')).toMatchObject({ cause: 'no-words' });
  });
});
