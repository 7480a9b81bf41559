import { describe, expect, it } from 'vitest';
import { withFiles } from '../../../src/discord/payloads/multipart.js';

/** Reads a request with Node's own parser, which had no part in writing it. */
function parse({ body, headers }: ReturnType<typeof withFiles>) {
  return new Response(body as Buffer, { headers }).formData();
}

describe('a request with files', () => {
  it('holds the JSON, and each file with its type and every byte', async () => {
    const picture = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
    const text = Buffer.from('--\r\n\r\nשלום\r\n');

    const form = await parse(
      withFiles({ content: '🟩 "Solved"' }, [
        { name: 'board.png', contentType: 'image/png', data: picture },
        { name: 'list.txt', contentType: 'text/plain', data: text },
      ]),
    );

    const files = [form.get('files[0]'), form.get('files[1]')] as File[];
    expect(JSON.parse(form.get('payload_json') as string)).toEqual({ content: '🟩 "Solved"' });
    expect(files.map(({ name, type }) => [name, type])).toEqual([
      ['board.png', 'image/png'],
      ['list.txt', 'text/plain'],
    ]);
    expect(Buffer.from(await files[0].arrayBuffer())).toEqual(picture);
    expect(Buffer.from(await files[1].arrayBuffer())).toEqual(text);
  });

  it.each(['слова.txt', 'a"; name="b.txt', 'two\r\nlines.txt'])(
    'keeps the name %j',
    async (name) => {
      const file = { name, contentType: 'text/plain', data: Buffer.from('word') };

      const form = await parse(withFiles({}, [file]));

      expect((form.get('files[0]') as File).name).toBe(name);
    },
  );

  it('is left to discord.js, as JSON, if there are no files', () => {
    expect(withFiles({ content: 'Hello' }, [])).toEqual({ body: { content: 'Hello' } });
  });
});
