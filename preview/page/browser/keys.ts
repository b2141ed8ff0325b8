import type { Send } from "./connection";

const EDITING_COMMANDS: Readonly<Record<string, string>> = {
  a: "selectAll",
  c: "copy",
  v: "paste",
  x: "cut",
  z: "undo",
};

/**
 * Keys pressed in this frame never reach the panel by themselves. The editor's shortcuts are not passed on,
 * or a report could run commands; they work from the toolbar, to which F6 leads.
 */
export function forwardKeys(send: Send): void {
  addEventListener("keydown", (event) => {
    const { key, altKey, target } = event;
    const isTyping = target instanceof Element && target.matches(":read-write");
    if (key === "Escape") send({ kind: "key", key: "escape" });
    if (altKey && !isTyping && key === "ArrowLeft") send({ kind: "key", key: "back" });
    if (altKey && !isTyping && key === "ArrowRight") send({ kind: "key", key: "forward" });
    if (key !== "F6") return;
    event.preventDefault();
    send({ kind: "key", key: "toolbar" });
  });
}

/** On a Mac these keys belong to the application's menu, which VS Code keeps from a frame inside a webview. */
export function supplyEditingKeys(): void {
  if (!/Macintosh.*Electron/.test(navigator.userAgent)) return;
  addEventListener("keydown", (event) => {
    const { key, metaKey, altKey, shiftKey, defaultPrevented } = event;
    const command = shiftKey ? key.toLowerCase() === "z" && "redo" : EDITING_COMMANDS[key];
    if (!metaKey || altKey || defaultPrevented || !command) return;
    if (document.execCommand(command)) event.preventDefault();
  });
}
