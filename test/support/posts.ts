import type { App } from '../../src/app/core/app.js';
import { claimPost } from '../../src/app/posts/outbox.js';

/** The post of this kind that has been due for longest, if any is due. */
export async function firstDue(app: App, kind: 'live' | 'recap') {
  const [first] = await app.store.transaction(({ posts }) => posts.earliest(kind, 1));
  return first && first.dueAt <= app.clock() ? first : undefined;
}

export async function claimFirstDue(app: App, kind: 'live' | 'recap') {
  const first = await firstDue(app, kind);
  return first && claimPost(app, first);
}
