import { setTimeout } from "node:timers/promises";

/** Long, because it only has to catch a hang, on however busy a machine. */
export const PATIENCE = 20_000;

/** Asks `look` again and again, until it neither throws nor gives false, null or undefined. */
export async function until<T>(what: string, look: () => T | PromiseLike<T>, patience = PATIENCE) {
  const deadline = Date.now() + patience;
  let cause: unknown;
  do {
    try {
      const seen = await look();
      if (seen !== undefined && seen !== null && seen !== false)
        return seen as Exclude<NonNullable<T>, false>;
    } catch (error) {
      cause = error;
    }
    await setTimeout(100);
  } while (Date.now() < deadline);
  throw new Error(`Gave up waiting for ${what}.${cause instanceof Error ? `\n${cause.message}` : ""}`, {
    cause,
  });
}
