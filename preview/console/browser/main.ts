import type { FromPane, ToPane } from "../protocol";
import { Pane } from "./pane";
import "./console.css";

declare const acquireVsCodeApi: () => { postMessage(message: FromPane): void };

const editor = acquireVsCodeApi();
const pane = new Pane((message) => editor.postMessage(message));
addEventListener("message", ({ data, origin }: MessageEvent<ToPane>) => {
  if (origin === window.origin) pane.receive(data);
});
editor.postMessage({ kind: "ready" });
