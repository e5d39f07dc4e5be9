/** Bad input from the user. The message names the cause, in one line, and is shown as it is. */
export class InputError extends Error {
  override readonly name = 'InputError';
}
