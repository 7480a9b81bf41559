import { describe, expect, it } from 'vitest';
import { read, refusalOf, wordsOf } from '../files.js';

const WORDS = ['crane', 'otter', 'heron'];
const ITEMS = '"crane", "otter", "heron"';

describe('source code', () => {
  it.each(
    Object.entries({
      'TypeScript with types': `import type { Word } from './word';\ntype Kind = 'bird' | 'beast';\ninterface Row { word: string }\nexport const pool: readonly Word[] = [${ITEMS}] as const;`,
      'a set': `const pool = new Set([${ITEMS}]);`,
      'a typed set': `const pool: Set<string> = new Set<string>([${ITEMS}]);`,
      'a frozen default export': `'use strict';\nexport default Object.freeze([${ITEMS}]);`,
      'a mapped array': `const pool = [${ITEMS}].map((word) => word.toUpperCase());`,
      'code below': `const pool = [${ITEMS}];\nif (/^[a-z'"]+$/.test(x)) { alert("Well done"); }\nbutton.on("click", "press");`,
      'an array in a function': `$(function () {\n  let tries = 6\n  const pool = [${ITEMS}]\n  say(\`Try \${tries}\`)\n})`,
      'a returned array': `function pool() {\n  return [${ITEMS}];\n}`,
      'an arrow function': `export const pool = () => [${ITEMS}];`,
      'a call': `addWords([${ITEMS}]);`,
      'minified code': `(function(){"use strict";var a=5,La=[${ITEMS}],b="present";})()`,
      'backtick items': 'const pool = [`crane`, `otter`, `heron`];',
      'a split string': `const pool = "crane otter heron".split(' ');`,
      'a string split at commas': `const pool = 'crane,otter,heron'.split(',')`,
      'a trimmed template': 'const pool = `\n  crane\n  otter\n  heron\n`.trim().split("\\n");',
      'a template of long lines': 'const pool = `crane otter\nheron crane`.split(/\\s+/);',
      'a template split later':
        'const raw = `crane otter heron`;\nconst pool = raw.trim().split(" ");',
      'a template never split': 'export default `crane\notter\nheron`;',
      'joined strings': `var pool = ("crane otter " +\n  "heron").split(" ");`,
      'a split field': `module.exports = { size: 5, pool: "crane otter heron".split(" ") };`,
      escapes: String.raw`pool = ['cr\u0061ne', "ott\x65r", 'heron']`,
      'a commented array': `// const old = ["stoat", "shrew"];\n/* ["vole", "mole"] */\nconst pool = [${ITEMS}];`,
      records: `const cards = [\n${WORDS.map((word) => `  { id: next(), word: '${word}', hint: 'a beast' },\n`).join('')}];`,
      'words as keys': `const pool = { crane: true, otter: true, heron: true };`,
      'a page script': `<script>\nconst pool = [${ITEMS}];\n</script>`,
      'Python with docstrings': `#!/usr/bin/env python3\n"""Ann's words.\n\nFor the club."""\nimport random\n\nPOOL: list[str] = [\n    "crane",  # it's a bird [tall\n    "otter", "heron",\n]\n\ndef pick():\n    """Picks one\n    at random."""\n    return POOL[len(POOL) // 2]\n`,
      'Python after a floor division': `half = (size // 2)\npool = [${ITEMS}]`,
      'a Python tuple': `POOL = (${ITEMS})`,
      'a Python tuple with no brackets': `import random\nPOOL = ${ITEMS}  # beasts\nprint(POOL)`,
      'a continued Python tuple': `pool: tuple = 'crane', \\\n  'otter', \\\n  'heron'`,
      'a returned Python tuple': `def pool():\n    return ${ITEMS}`,
      'Python below its settings': `debug = False\nseed = None\npool = [${ITEMS}]`,
      'Python below many imports': `import os\nimport sys\nfrom random import choice\npool = [${ITEMS}]`,
      'several variables on a line': `var size, pool = [${ITEMS}];`,
      'code below a long comment': `/*\nour words\nfor the club\nby ann\n*/\npool = [${ITEMS}]`,
      'Python pairs': `POOL = [("crane", 5), ("otter", 7), ("heron", 2)]`,
      'Python triple quotes': `POOL = """\ncrane\notter\nheron\n""".split()`,
      'Python in a class': `class Game:\n    def __init__(self, data):\n        self.words = data["words"]\n        self.pool = [${ITEMS}]\n        print("Guess", "now")`,
      Go: `package words\n\nimport (\n\t"fmt"\n\t"strings"\n)\n\nvar Pool = []string{\n\t${ITEMS},\n}\n`,
      'Go in a function': `func main() {\n\tpool := [...]string{${ITEMS}}\n\tfmt.Println("Hello", pool)\n}`,
      'a Go map': `var pool = map[string]bool{"crane": true, "otter": true, "heron": true}`,
      'Go fields': 'var pool = strings.Fields(`crane otter heron`)',
      Java: `package club;\nimport java.util.*;\npublic class Pool {\n  @SuppressWarnings("unused")\n  static final String[] ALL = new String[] {${ITEMS}};\n}`,
      'a Java list': `class Pool { static List<String> all = Arrays.asList(${ITEMS}); }`,
      C: `#include <stdio.h>\n#define SIZE 3\nstatic const char pool[SIZE][6] = {${ITEMS}};\nint main(void) { puts("hello"); return 0; }`,
      'C++': `const std::vector<std::string> pool = {${ITEMS}};`,
      'C#': `namespace Club\n{\n  class Pool\n  {\n    static List<string> All = new List<string>()\n    {\n      ${ITEMS}\n    };\n  }\n}`,
      'Objective-C': `NSArray *pool = @[@"crane", @"otter", @"heron"];`,
      Swift: `import Foundation\n\nstruct Pool {\n  static let all: [String] = [${ITEMS}]\n}`,
      Kotlin: `package club\n\nobject Pool {\n  val all: List<String> = listOf(${ITEMS})\n}`,
      Dart: `const pool = <String>[${ITEMS}];`,
      PHP: `<?php\n$pool = array(${ITEMS});\n?>`,
      'PHP that returns': `<?php\n\nreturn [\n  'pool' => [${ITEMS}],\n];`,
      'PHP that explodes': `<?php $pool = explode(' ', 'crane otter heron');`,
      Rust: `use std::io;\n#[allow(dead_code)]\npub const POOL: [&'static str; 3] = [${ITEMS}];`,
      'a Rust vector': `fn main() { let pool = vec!["crane".to_string(), String::from("otter"), "heron".into()]; }`,
      Ruby: `require 'set'\nPOOL = %w[\n  crane otter\n  heron crane\n].freeze`,
      Perl: `my @pool = qw(crane otter heron);`,
      Lua: `-- Ann's words\nlocal pool = {\n  "crane", -- a "bird"\n  "otter", "heron",\n}\nreturn pool`,
      'a shell script': `#!/bin/bash\npool=("crane" "otter" "heron")`,
      TOML: `title = "Beasts"\n\n[game]\npool = [${ITEMS}]`,
      'Java that adds each word': `List<String> pool = new ArrayList<>();\npool.add("crane");\npool.add("otter");\npool.add("heron");`,
      'PHP that appends each word': `<?php\n$pool = [];\n$pool[] = 'crane';\n$pool[] = 'otter';\n$pool[] = 'heron';`,
      'a C# property': `class Pool\n{\n  static HashSet<string> All { get; } = new() { ${ITEMS} };\n}`,
      'a C# expression body': `class Pool\n{\n  static string[] All => new[] { ${ITEMS} };\n}`,
      'a C# verbatim string': `var pool = @"crane\notter\nheron".Split('\\n');`,
      'a Go block of variables': `package words\n\nvar (\n\tErrBad = errors.New("not a word")\n\tpool = []string{${ITEMS}}\n)`,
      'a Rust function': `pub fn pool() -> Vec<&'static str> {\n    vec![\n        ${ITEMS},\n    ]\n}`,
      'a Rust string of several lines': `pub const POOL: &str = "crane\notter\nheron";`,
      'a Ruby method': `module Pool\n  def self.all\n    %w(crane otter heron)\n  end\nend`,
      'a Ruby heredoc': `POOL = <<~TEXT.split\n  crane\n  otter\n  heron\nTEXT`,
      'a PHP heredoc': `<?php\n$pool = <<<'EOT'\ncrane\notter\nheron\nEOT;`,
      'a Kotlin map': `val pool = mapOf("crane" to "a bird", "otter" to "a pet", "heron" to "a wader")`,
      'Lua keys in brackets': `local pool = {\n  ["crane"] = true,\n  ["otter"] = true,\n  ["heron"] = true,\n}`,
      'a continued Python line': `pool = \\\n    [${ITEMS}]`,
      'Python with a floor division in an index': `pool = [${ITEMS}]\nmid = pool[size // 2]\nprint("Guess")\nprint("Again")`,
      R: `pool <- c(${ITEMS})`,
      Scala: `object Pool { val all = Seq(${ITEMS}) }`,
      Elixir: `defmodule Pool do\n  @all ~w(crane otter heron)\nend`,
      'a template named as words': 'export const words = `crane otter heron`;',
      'a string named as words': 'var wordList = "crane,otter,heron";',
      'a file that is split too': `words = open("more.txt").read().split(",")\npool = [${ITEMS}]`,
      'a prompt for words too': `words = input("Type some more").split()\npool = [${ITEMS}]`,
      'items lined up with tabs': `pool = ["crane",\t"otter",\t"heron"]`,
      'a file of words too': `const words = readFileSync('words.txt', 'utf8');\nconst pool = [${ITEMS}];`,
      'keys above the words': `const KEYS = ['q', 'w', 'e'];\nconst pool = [${ITEMS}];`,
      'colours above the words': `const COLORS = ['green', 'gray'];\nconst WORD_LIST = [${ITEMS}];`,
      'messages above the words': `const BAD_WORD = "Not in the list";\nconst pool = [${ITEMS}];`,
      'guesses above the answers': `const GUESSES = ["aahed", "aalii"];\nconst ANSWERS = [${ITEMS}];`,
      'settings above the words': `const config = { rows: 6, theme: 'dark' };\nconst pool = [${ITEMS}];`,
      'lists by length': `const pool = { 5: ["crane", "otter"], 6: ["heron"] };`,
      'very many declarations': `${Array.from({ length: 60 }, (_, at) => `a${at} = ['x', 'y']\n`).join('')}pool = [${ITEMS}]`,
    }),
  )('reads %s', async (_, text) => {
    const { words, report } = await read(text);
    expect([words, report.skipped]).toEqual([WORDS, []]);
  });

  it('keeps the phrases of a template whole', async () => {
    const text = 'const pool = `ice cream\ncake\ntrifle`.split("\\n")';
    expect(await wordsOf(text)).toEqual(['ice cream', 'cake', 'trifle']);
  });

  it('takes the array that column names', async () => {
    const text = `const ANSWERS = [${ITEMS}];\nconst EXTRA = [{ word: "stoat" }];`;
    expect(await wordsOf(text, { column: 'answers' })).toEqual(WORDS);
    expect(await wordsOf(text, { column: 'extra' })).toEqual(['stoat']);
  });

  it.each([
    `const pool = [${ITEMS}, "sto`,
    `const pool = [${ITEMS},`,
    `pool = ['crane', 'o'clock', 'otter']`,
    '["crane", otter]',
    '["crane", “otter”]',
  ])('refuses %s', async (text) => {
    expect(await refusalOf(text)).toMatchObject({ cause: 'broken-json' });
  });

  it.each([
    'crane = "a bird"\notter = "a swimmer"\nheron = "a wader"',
    "crane = (n.) it's a bird\notter = (n.) a 'swimmer'\nheron = (n.) a wader",
    "crane = ['kreɪn] a bird\notter = ['ɒtə] a swimmer\nheron = ['herən] a wader",
    'crane = ("bird", "machine")\notter = a swimmer\nheron = a wader',
    'crane\tbirds = ["tall", "grey"]\notter\ta swimmer\nheron\ta wader',
    'crane,birds = ["tall", "grey"]\notter,a swimmer\nheron,a wader',
    'crane: a bird\notter: as in x = ["wet", "fur"]\nheron: a wader',
    '1. crane – a bird\n2. otter – as in x = ["wet", "fur"]\n3. heron – a wader',
    '| crane | a bird |\n| otter | x = ["wet", "fur"] |\n| heron | a wader |',
    'crane (a bird)\notter (x = ["wet", "fur"])\nheron (a wader)',
    'crane    a bird\notter    x = ["wet", "fur"]\nheron    a wader\nheron    a fisher',
    'crane\t{"forms": ["cranes", "craned"]}\notter\t{}\nheron\t{}',
    'crane: 2 legs\notter: x = ["wet", "fur"]\nheron: n. a wader',
    'crane\notter = ["wet", "fur"]\nheron = a wader',
  ])('is not seen in %j', async (text) => {
    expect(await wordsOf(text)).toEqual(WORDS);
  });

  it.each([' - ', '- ', ' – ', '—', ' -> ', ' => ', ' → ', ' / ', ': ', ' = ', '=', '; ', ','])(
    'is not seen in a glossary with %j before meanings, one of which quotes an array',
    async (mark) => {
      for (const bullet of ['', '- ', '• ', '1) ']) {
        for (const quote of ['x = ["wet", "fur"]', 'return ["wet", "fur"]']) {
          const rows = [`ice cream${mark}a pudding`, `o'clock${mark}${quote}`, `yo-yo${mark}a toy`];
          const text = rows.map((row) => bullet + row).join('\n');
          expect(await wordsOf(text), text).toEqual(['ice cream', "o'clock", 'yo-yo']);
        }
      }
    },
  );
});
