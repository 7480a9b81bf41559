import { describe, expect, it } from 'vitest';
import { manyWords, read, refusalOf, wordsOf } from '../files.js';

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
    'Answers / Otter / Badger / Heron',
    'Term / Otter / Badger / Heron',
    'name / crane / fox / badger',
    'BEASTS / otter / badger / fox',
    'Animals / otter / badger / fox',
    'Raptors / kite / falcon / owl',
    'Fruit / pear / fig / apple',
    'word / wolf / hare / mole',
    'answer / weasel / badger / falcon',
    'слово / кошка / мышка / книга',
    'kelime / kaplan / leylek / balina',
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
    'entry / crane / otter / heron',
    'Value / Crane / Otter / Heron',
    'name / wolf / hare / mole',
    'answer / apple / banana / cherry / fig',
    'word / work / worm / wren',
    'year / people / way / day',
    'fruit / crane / fox / badger',
    'Crane / otter / fox / badger',
    'Mr. Toad / Ratty / Mole',
    'ice cream / cake / trifle',
    'ice cream / word / trifle / cake',
    'word',
  ])('keeps the first line of %s', async (text) => {
    expect(await wordsOf(lines(text))).toEqual(text.split(' / '));
  });

  it.each(['Otter club / "" / Word', 'Otter club / Word', 'Autumn /  / word'])(
    'passes over the title and header of %s',
    async (top) => {
      const { words, report } = await read(lines(`${top} / crane / fox / badger`));
      expect(words).toEqual(['crane', 'fox', 'badger']);
      expect(report.passedOver).toMatchObject([{ reason: 'title' }, { reason: 'header' }]);
    },
  );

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

describe('a first line that could be either', () => {
  it.each([
    ['words / crane / otter', 'words'],
    ['Crane / otter / fox', 'Crane'],
    ['Beast,Home / Otter,River / Fox,Wood', 'Beast'],
  ])('is kept in %s, until column names it', async (table, text) => {
    const { words, report } = await read(lines(table));
    expect([words[0], report.unsure]).toEqual([text, { line: 1, text }]);
    const named = await read(lines(table), { column: text });
    expect([named.words, named.report.unsure]).toEqual([words.slice(1), undefined]);
  });

  it.each([
    ['word / wolf / hare', 'word'],
    ['Animals / otter / fox', 'Animals'],
    ['name,nombre / mother,madre / child,niño', 'name'],
    ['front,back / left,right / over,under', 'front'],
  ])('is passed over in %s, until it has a header above it', async (table, text) => {
    const { words, report } = await read(lines(table));
    expect(report.unsure).toEqual({ line: 1, text });
    expect(await wordsOf(lines(`Word / ${table}`))).toEqual([text, ...words]);
  });

  it.each(['crane / otter', 'Word / crane / otter', 'crane,5 / otter,7', 'Word,Hint / crane,bird'])(
    'is not seen in %s',
    async (text) => {
      expect((await read(lines(text))).report.unsure).toBeUndefined();
    },
  );
});

describe('a table', () => {
  it.each([
    'Word of the day,Name',
    'Word (5 letters),Member',
    'Answer,Related words',
    'Term,Root word',
    'Word,Which word is it like?',
    'Animal,Name',
    'Animal,Habitat',
    'Front,Back',
    'Animal,Habitat,Colour,Food',
  ])('takes the first column under %s', async (header) => {
    const rows = ['Otter,Ann,Brown,Fish', 'Badger,Bob,Grey,Worms', 'Fox,Cat,Red,Mice'];
    const cut = rows.map((row) => row.split(',', header.split(',').length).join());
    expect(await wordsOf([header, ...cut].join('\n'))).toEqual(['Otter', 'Badger', 'Fox']);
  });

  it.each([
    'Name,Word of the day',
    'Added by,Word (5 letters)',
    'Host,Word of the week',
    'Nombre,Palabra del día',
    'Name,What word would you like to add?',
    'Word class,Lemma',
    'Number of words,Answer',
    'Artikel,Nomen',
  ])('takes the second column under %s', async (header) => {
    expect(await wordsOf(lines(`${header} / Ann,Otter / Bob,Fox`))).toEqual(['Otter', 'Fox']);
  });

  it.each([
    'Date,Word,Meaning / 1/5/2026,crane,a tall bird / 1/6/2026,otter,a river mammal',
    'Timestamp\tWord / 1/5/2026 10:00:00\tcrane / 1/6/2026 10:00:00\totter',
    '"Timestamp","Word" / "2026/01/05 9:00:00 AM GMT+1","crane" / "2026/01/06 9:00:00 AM","otter"',
    'Month,Word / Jan/26,crane / Feb/26,otter',
    'Level\tWord / A1/A2\tcrane / B1/B2\totter',
  ])('is no Hunspell dictionary for the slashes in %s', async (text) => {
    for (const column of [undefined, 'Word']) {
      expect(await wordsOf(lines(text), { column })).toEqual(['crane', 'otter']);
    }
  });

  it('passes over its header again, but not a word that equals it', async () => {
    const { words, report } = await read(lines('Word,Hint / fox,red /  / Word,Hint / owl,wise'));
    expect(words).toEqual(['fox', 'owl']);
    expect(report.passedOver).toMatchObject([{ line: 1 }, { line: 4, reason: 'header' }]);
    expect(await wordsOf(lines('Word / fox / owl / Word / emu'))).toEqual(['fox', 'owl', 'emu']);
    expect(await wordsOf(lines('word / fox / word / emu'))).toEqual(['fox', 'word', 'emu']);
  });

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
    ',Club list,, / ,,Word,Note / ,,crane,a bird / ,,otter,it swims',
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
    'name,word for what one is called / crane,a tall bird / otter,a swimmer',
    'title,noun / crane,noun / swim,verb',
    'crane,grulla / word,palabra / name,nombre',
  ])('takes no word of %s for a header', async (text) => {
    expect(await wordsOf(lines(text))).toEqual(text.split(' / ').map((row) => row.split(',')[0]));
  });

  it.each([
    'mother,father,child,name / pencil,ruler,book,chair',
    'Mother,Name,Child / Pencil,Ruler / Chair,Table,Desk',
    'cat,dog / mother,word,child,sister / pencil,ruler,book / chair,table,desk,lamp',
    'mother father title sister / pencil ruler book chair',
    'mother, level, child, day, aunt / pencil, ruler, book',
  ])('takes no row of the wrapped list %s for a header', async (text) => {
    expect(await wordsOf(lines(text))).toEqual(text.match(/\w+/g));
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
    expect(await refusalOf('Id,Word,Meaning,Added\n')).toMatchObject({ cause: 'no-words' });
    expect(await refusalOf('Club list,\nWord,Note\n')).toMatchObject({ cause: 'no-words' });
  });
});
