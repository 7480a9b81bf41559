import { describe, expect, it } from 'vitest';
import { read, wordsOf } from '../files.js';

const cards = (front: string) => `${front}\ta tall bird\notter\ta river mammal\nheron\ta wader`;

describe('flash cards', () => {
  it.each([
    '<b>crane</b>',
    '&nbsp;crane&nbsp;',
    'cr&#97;ne',
    '<div><br></div><div>crane</div><div>grulla</div>',
    'crane<br />/kreɪn/',
    '"<span style=""color: rgb(0, 0, 0); font-size: 9px;"">crane</span>"',
    'crane [sound:crane-1.mp3]',
    '<img src="crane.jpg">crane',
    '{{c1::crane::a bird}}',
    '<ruby>crane<rt>krein</rt></ruby>',
    '<!--StartFragment-->crane<o:p></o:p><!--EndFragment-->',
    '<style>.card { color: red }</style>crane',
    '<table><tr><td>crane</td></tr></table>',
    '<table><tbody><tr><th>crane</th></tr><tr><td>grulla</td></tr></tbody></table>',
    '"<table class=""card""><tr><td>crane</td><td>n.</td></tr></table>"',
    'crane /kreɪn/ (n.)',
    'crane {m}',
    'crane (n.)',
    '(to) crane [one’s neck]',
    'crane(s)',
    'crane (a bird (tall))',
    'crane（鶴）',
    'crane【名】',
  ])('reads the front %s', async (front) => {
    expect(await wordsOf(cards(front))).toEqual(['crane', 'otter', 'heron']);
  });

  it.each([
    '#separator:Semicolon\n#html:true\ncrane&nbsp;;a bird, tall\notter;swims, dives',
    '#separator:pipe\ncrane|a, b\notter|c, d',
    '#separator:tab\n#guid column:1\n#notetype column:2\n#deck column:3\n#tags column:6\nabcDEf\tBasic\tBirds\tcrane\tgrulla\twet\nghiJKl\tCloze\tBeasts\totter\tnutria\tfur',
    '#separator:comma\n#columns:Spanish,Word\ngrulla,crane\nnutria,otter',
    '#html:true\ncrane&nbsp;\notter&nbsp;',
    '<ul>\n<li>crane</li>\n<li>otter</li>\n</ul>',
    'crane<br>otter',
    'crane\ta tall bird;otter\tswims;',
    'crane,a tall bird;otter,a river mammal;',
    'crane (a bird, tall)\notter (a mammal, wet)',
    'crane (bird), otter (mammal)',
    '[{"front": "<b>crane</b>"}, {"front": "otter&nbsp;(n.)"}]',
  ])('reads %j', async (text) => {
    expect(await wordsOf(text)).toEqual(['crane', 'otter']);
  });

  it('decodes letters', async () => {
    expect(await wordsOf('caf&eacute;\no&#39;clock')).toEqual(['café', "o'clock"]);
  });

  it('takes no card of an Anki file for a header', async () => {
    expect(await wordsOf('#separator:tab\nword\tpalabra\ncrane\tgrulla')).toEqual([
      'word',
      'crane',
    ]);
  });

  it('reports a cell that is only a note', async () => {
    expect((await read('crane\n(none)\notter')).report.skipped).toMatchObject([{ text: '(none)' }]);
  });
});
