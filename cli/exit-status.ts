export const EXIT = {
  /** Warnings are allowed. */
  fine: 0,
  /** The report or script has errors. */
  errors: 1,
  /** Wrong usage, or input that cannot be read. */
  usage: 2,
} as const;

export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

/** A command that was asked for something that it cannot do. For a fault in a file, use `InputError`. */
export class UsageError extends Error {}
