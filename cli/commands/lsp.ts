import { serveOnStandardStreams } from "../../server/start";

/** Never settles: the server ends the process when its editor says so, or dies. */
export function run(): Promise<never> {
  serveOnStandardStreams();
  return new Promise(() => undefined);
}
