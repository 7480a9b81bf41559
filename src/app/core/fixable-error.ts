/** A fault that whoever runs Wordz can fix. Its message names the cause and the fix. */
export class FixableError extends Error {}
