/** Windows kills a process that is sent any signal, and cannot move or remove a file that is open. */
export const ON_WINDOWS = process.platform === 'win32';
