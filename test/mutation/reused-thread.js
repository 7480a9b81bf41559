// Vitest starts a new thread for every mutant, and loading the bot there takes far longer than the
// tests do. This pool keeps the thread. It suits only code that remembers nothing between tests,
// since a value that a mutant had left behind could fail the next mutant's tests.
import { ThreadsPoolWorker } from 'vitest/node';

/** Each run leaves some memory behind in the thread. */
const RUNS_IN_A_THREAD = 50;

class ReusedThread extends ThreadsPoolWorker {
  name = 'reused-thread';
  #runsLeft = 0;
  #isNew = true;
  #isShared = false;
  #config;
  #listeners = [];

  /** Top-level code runs once in a thread, so each of its mutants needs a thread to itself. */
  prepare({ project }) {
    this.#isShared = project.getProvidedContext().mutantActivation === 'runtime';
    return this;
  }

  async start() {
    this.#isNew = this.#runsLeft === 0 || !this.#isShared;
    if (this.#isNew) {
      if (this.#config) await super.stop();
      await super.start();
      this.thread.once('exit', () => (this.#runsLeft = 0));
      this.#runsLeft = this.#isShared ? RUNS_IN_A_THREAD : 1;
    }
    this.#runsLeft--;
  }

  on(event, listener) {
    this.#listeners.push([event, listener]);
    super.on(event, listener);
  }

  send(message) {
    if (message.type === 'start') this.#config = message.context.config;
    if (message.type === 'start' && !this.#isNew) this.#answer('started');
    else if (message.type === 'stop') this.#answer('stopped');
    // The config names the tests to run, which differ for each mutant.
    else if (message.type === 'run')
      super.send({ ...message, context: { ...message.context, config: this.#config } });
    else super.send(message);
  }

  async stop() {
    for (const [event, listener] of this.#listeners.splice(0)) this.off(event, listener);
  }

  #answer(type) {
    this.thread.emit('message', { type, __vitest_worker_response__: true });
  }
}

let thread;

/** This is a plugin because Stryker overrides a `pool` that the config gives. */
export const reusedThread = {
  name: 'reused-thread',
  configureVitest({ project: { config } }) {
    config.pool = 'reused-thread';
    config.poolRunner = {
      name: config.pool,
      createPoolWorker: (options) => (thread ??= new ReusedThread(options)).prepare(options),
    };
  },
};
