import type { ScriptPlace } from "../../protocol/page-messages";
import type { Send } from "./connection";

const LEVELS = {
  log: "console",
  info: "console",
  debug: "console",
  warn: "warning",
  error: "error",
} as const;
const MAX_LENGTH = 2000;

/** Copies the page's console and uncaught errors to the event log. */
export function forwardConsole(send: Send, ownScript: URL): void {
  const placeIn = (stack = ""): ScriptPlace | null => {
    const frames = [...stack.matchAll(/(https?:\/\/\S+):(\d+):(\d+)/g)];
    const [, url, line, column] = frames.find((frame) => frame[1] !== ownScript.href) ?? [];
    return url ? { url, line: Number(line), column: Number(column) } : null;
  };
  const log = (level: "console" | "warning" | "error", text: string, place: ScriptPlace | null): void =>
    send({ kind: "console", level, text: text.slice(0, MAX_LENGTH), place });

  for (const method of ["log", "info", "debug", "warn", "error"] as const) {
    const original = console[method].bind(console);
    console[method] = (...values: unknown[]): void => {
      original(...values);
      log(LEVELS[method], values.map(describe).join(" "), placeIn(new Error().stack));
    };
  }
  addEventListener("error", ({ message, filename, lineno, colno }) =>
    log("error", message, filename ? { url: filename, line: lineno, column: colno } : null),
  );
  addEventListener("unhandledrejection", ({ reason }) => {
    const stack = reason instanceof Error ? reason.stack : undefined;
    log("error", `Uncaught (in promise) ${describe(reason)}`, placeIn(stack));
  });
}

function describe(value: unknown): string {
  if (value instanceof Element) return `<${value.localName}${value.id && ` id="${value.id}"`}>`;
  if (value instanceof Error) return value.toString();
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- It is no object here.
  if (typeof value !== "object") return String(value);
  try {
    return JSON.stringify(value);
  } catch {
    // It contains itself.
    return Object.prototype.toString.call(value);
  }
}
