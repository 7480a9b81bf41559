// Stryker forgets the current test before its clean-up runs. Code that runs while a test stops its bot
// would then count as top-level code, whose mutants are each tried against every test.
import { afterEach, beforeEach } from 'vitest';

const stryker = globalThis.__stryker__;
let testId;

// A test's `onTestFinished` hooks run in reverse order, so these two enclose all the others.
beforeEach(({ onTestFinished }) => {
  testId = stryker.currentTestId;
  onTestFinished(() => void (stryker.currentTestId = undefined));
});

afterEach(({ onTestFinished }) => {
  onTestFinished(() => void (stryker.currentTestId = testId));
});
