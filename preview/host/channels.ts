import type { IncomingMessage, ServerResponse } from "node:http";
import { answerText } from "./answers";

const LONGEST_MESSAGE = 1_000_000;

/** What serves one browser tab for as long as it stays connected. */
export interface Listener {
  receive(message: unknown): void;
  dispose(): void;
}

/** Two-way talk with plain browser tabs: a GET holds a stream of events open, and each POST is a message back. */
export class Channels {
  private readonly listeners = new Map<string, Listener>();

  open(id: string, response: ServerResponse, listen: (send: (message: unknown) => void) => Listener): void {
    response.writeHead(200, {
      "Content-Type": "text/event-stream",
      "Cache-Control": "no-store, no-transform",
    });
    response.write(": open\n\n");
    const listener = listen((message) => void response.write(`data: ${JSON.stringify(message)}\n\n`));
    this.listeners.set(id, listener);
    response.on("close", () => {
      if (this.listeners.get(id) === listener) this.listeners.delete(id);
      listener.dispose();
    });
  }

  async deliver(id: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
    const listener = this.listeners.get(id);
    let body = "";
    for await (const chunk of request.setEncoding("utf8")) {
      body += String(chunk);
      if (body.length > LONGEST_MESSAGE) return answerText(response, 413, "The message is too long.");
    }
    const message = parsed(body);
    if (message === undefined) return answerText(response, 400, "The message is not JSON.");
    listener?.receive(message);
    response.writeHead(204).end();
  }
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
