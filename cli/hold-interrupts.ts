const INTERRUPTS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Keeps an interrupt from ending the process between two steps of a write. A job that never waits simply
 * finishes. Any other is told through `signal`, and the process ends when the job has, or on a second Ctrl+C.
 */
export async function holdingInterrupts<Result>(
  job: (signal: AbortSignal) => Result | Promise<Result>,
): Promise<Result> {
  const stopper = new AbortController();
  let held: NodeJS.Signals | undefined;
  const hold = (interrupt: NodeJS.Signals): void => {
    held = interrupt;
    stopper.abort();
  };
  for (const interrupt of INTERRUPTS) process.once(interrupt, hold);
  try {
    return await job(stopper.signal);
  } finally {
    for (const interrupt of INTERRUPTS) process.off(interrupt, hold);
    if (held) process.kill(process.pid, held);
  }
}
