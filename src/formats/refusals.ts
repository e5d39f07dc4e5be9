import { InputError } from '../model/input-error.ts';

/** An InputError as plain data, which keeps its meaning on the way from another thread. */
export interface Refusal {
  readonly refusal: string;
}

export const isRefusal = (outcome: object): outcome is Refusal => 'refusal' in outcome;

/** The result, or a refusal in the place of an InputError. */
export function orRefusal<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
}

const LONGEST_MESSAGE = 500;

/** A file can make a name of any length. The end of a message tells the cause, so the middle goes. */
const shortened = (message: string): string =>
  message.length > LONGEST_MESSAGE
    ? `${message.slice(0, LONGEST_MESSAGE / 2)}…${message.slice(-LONGEST_MESSAGE / 2)}`
    : message;

/** Puts a place before the message of any InputError. */
export function within<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`${place}: ${shortened(error.message)}`)
      : error;
  }
}
