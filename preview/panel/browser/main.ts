import type { FromPanel, SavePanel, ToPanel } from "../../protocol/panel-messages";
import { openHostChannel } from "../../widgets/browser/host-channel";
import { Panel } from "./panel";
import "./panel.css";

declare const acquireVsCodeApi:
  (() => { postMessage(message: FromPanel): void; setState(state: unknown): void }) | undefined;

if (typeof acquireVsCodeApi === "function") {
  const editor = acquireVsCodeApi();
  const panel = new Panel((message) => editor.postMessage(message));
  addEventListener("message", ({ data, origin, source }: MessageEvent<ToPanel | SavePanel>) => {
    // The report can post to this window too, and must not pass for the extension.
    if (origin !== window.origin || source === panel.frame.window) return;
    if (data.kind === "save") editor.setState(data.saved);
    else panel.receive(data);
  });
  editor.postMessage({ kind: "ready" });
} else {
  document.documentElement.classList.add("in-browser");
  const panel = new Panel((message) => channel.send(message));
  const channel = openHostChannel<ToPanel, FromPanel>(
    new URL("panel-channel", location.href),
    () => channel.send({ kind: "ready" }),
    (message) => panel.receive(message),
  );
}
