import { setImmediate } from 'node:timers/promises';
import { expect, it, onTestFinished, vi } from 'vitest';
import { createBatches } from '../../src/storage/postgres/batches.js';

/** A server that answers only when it is told to. `sent` has the names in each batch so far. */
function slowServer(kind: 'read' | 'save') {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const [sent, answers] = [[], []];
  const queryAll = (statements) => {
    sent.push(statements.flatMap(({ parameters }) => parameters).join(''));
    const rows = statements.map(({ parameters: [found] }) => ({ rows: [{ found }] }));
    return new Promise((resolve) => answers.push(() => resolve(rows)));
  };
  const batches = createBatches({ run: (_, use) => use({ queryAll }) });
  const replies = [];
  const settle = () => setImmediate().then(() => setImmediate());
  const ask = (name: string) => {
    replies.push(batches[kind]({ sql: 'select $1', parameters: [name] }, Infinity));
    return settle();
  };
  const answer = () => (answers.shift()(), settle());
  return { sent, replies, ask, answer, settle };
}

it.each(['read', 'save'])('each %s that comes during a batch joins the next', async (kind) => {
  const { sent, replies, ask, answer } = slowServer(kind);
  for (const name of 'abc') await ask(name);
  expect(sent).toEqual(['a']);
  await answer();
  await answer();
  expect(sent).toEqual(['a', 'bc']);
  expect((await Promise.all(replies)).map(({ found }) => found)).toEqual(['a', 'b', 'c']);
});

it('a batch does not wait long for a server that is far away', async () => {
  const { sent, ask, settle } = slowServer('save');
  for (const name of 'abc') await ask(name);
  vi.advanceTimersByTime(5);
  await settle();
  expect(sent).toEqual(['a', 'bc']);
});
