// Each function takes JSON as it is sent, and lists what Discord would refuse in it.
import { choices, commandList } from './command-schema.js';
import { wholeMessage } from './message-schema.js';
import { modal } from './modal-schema.js';
import { problemsOf } from './rules.js';

/** For a whole message, whose files are listed in `attachments`. */
export function messageProblems(body: unknown): string[] {
  return problemsOf(wholeMessage.safeParse(body));
}

export function modalProblems(data: unknown): string[] {
  return problemsOf(modal.safeParse(data));
}

export function choicesProblems(offered: unknown): string[] {
  return problemsOf(choices.safeParse(offered));
}

export function commandProblems(commands: unknown, scope: 'global' | 'guild'): string[] {
  return problemsOf(commandList(scope).safeParse(commands));
}
