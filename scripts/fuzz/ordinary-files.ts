// One ordinary list file of each shape that the reader knows, for the fuzzer to start from.

const ROWS = [
  ['Word', 'Meaning', 'Count'],
  ['crane', 'A tall bird, or a hoist', '12'],
  ['señal', 'A "sign"', '1,200'],
  ['Straße', 'A <b>street</b> &amp; road', '3.5'],
  ['книга', 'A book', '7'],
  ['moist', '', '0'],
] as const;
const WORDS = ROWS.slice(1).map(([word]) => word);
const RECORDS = ROWS.slice(1).map(([word, meaning]) => ({ word, meaning }));

const lines = (format: (word: string, index: number) => string): string =>
  WORDS.map(format).join('\n') + '\n';
const quote = (cell: string): string =>
  /[",;]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
const table = (separator: string): string =>
  ROWS.map((row) => row.map(quote).join(separator)).join('\r\n');

export const TEXT_FILES: readonly string[] = [
  lines((word) => word),
  `# Week one\n\nAnimals:\n${lines((word, index) => `${String(index + 1)}. ${word} (noun)`)}`,
  lines((word) => `- **${word}** - what it means`),
  lines((word, index) => `${word}   ${String(900 - index)}`),
  `5\n${lines((word) => `${word}/SM`)}`,
  WORDS.join(', '),
  `The ${WORDS.join(' and the ')} were there. It's a long story, isn't it?`,
  table(','),
  `sep=;\nOur words;;\n\n${table(';')}\r\nTotal;;4`,
  `#separator:tab\n#html:true\n${table('\t')}`,
  `| Word | Link |\n| --- | --- |\n${lines((word) => `| ${word} | [see](https://example.com) |`)}`,
  JSON.stringify(WORDS),
  JSON.stringify({ name: 'club', answers: RECORDS, guesses: WORDS }, undefined, 2),
  JSON.stringify(Object.fromEntries(ROWS.map(([word, meaning]) => [word, meaning]))),
  RECORDS.map((record) => JSON.stringify(record)).join('\n'),
  `---\nwords: # ours\n${lines((word) => `  - ${word}`)}more: [bulky, 'fudge']\n`,
  lines((word) => `- word: ${word}\n  meaning: "what it means"`),
  `import x from 'y';\n/* Ours */\nexport const WORDS: string[] = [\n${lines((word) => `  '${word}', // a`)}];`,
  `# Ours\nWORDS = (\n${lines((word) => `    "${word}",`)})\nMORE = """bulky fudge""".split()\n`,
  `const words = \`\n${lines((word) => word)}\`.split(/\\s+/);`,
];

const CELLS = ROWS.flat();
const escapeXml = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function rowXml(row: readonly string[], index: number): string {
  const [line, first] = [String(index + 1), String(index * row.length)];
  return (
    `<row r="${line}"><c r="A${line}" t="s"><v>${first}</v></c>` +
    `<c r="B${line}" t="inlineStr"><is><t>${escapeXml(row[1] ?? '')}</t></is></c>` +
    `<c r="C${line}"><f>1+1</f><v>2</v></c></row>`
  );
}

/** The files inside an Excel workbook, by their paths. */
export const WORKBOOK_PARTS: Readonly<Record<string, string>> = {
  'xl/workbook.xml': `<?xml version="1.0" encoding="UTF-8"?><workbook xmlns:r="r"><sheets>
    <sheet name="Words" r:id="a"/><sheet name="Again" r:id="a" state="visible"/></sheets></workbook>`,
  'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="a" Target="worksheets/1.xml"/>
    <Relationship Id="b" Type="x/sharedStrings" Target="sharedStrings.xml"/></Relationships>`,
  'xl/sharedStrings.xml': `<sst>${CELLS.map((cell) => `<si><r><t>${escapeXml(cell)}</t></r></si>`).join('')}</sst>`,
  'xl/worksheets/1.xml': `<worksheet><sheetData>${ROWS.map(rowXml).join('')}</sheetData></worksheet>`,
};
