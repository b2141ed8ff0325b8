import type { Send } from "./connection";

/**
 * VS Code lets nothing in a webview open a dialog, and answers `confirm` with a silent no. So that a report
 * which asks before it writes can be tried, each dialog is accepted, and the panel says what it asked.
 */
export function replaceDialogs(send: Send): void {
  const tell = (name: "alert" | "confirm" | "prompt" | "print", text: unknown = ""): void =>
    send({ kind: "dialog", name, text: String(text) });

  window.alert = (text?: unknown): void => tell("alert", text);
  window.print = (): void => tell("print");
  window.confirm = (text): boolean => {
    tell("confirm", text);
    return true;
  };
  window.prompt = (text, suggestion = ""): string => {
    tell("prompt", text);
    return suggestion;
  };
}
