import { FRAME_NAME, type FromPage, type ToPage } from "../../protocol/page-messages";
import { type Channel, openHostChannel } from "../../widgets/browser/host-channel";

export type Send = (message: FromPage) => void;

interface Connection {
  readonly send: Send;
  readonly inPanel: boolean;
}

const CONNECTION = Symbol.for(FRAME_NAME);

/** Over a port of its own, so that the report's `message` listeners hear nothing of it. */
export function connectToPanel(receive: (message: ToPage) => void): Send {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data }: MessageEvent<ToPage>): void => receive(data);
  parent.postMessage(FRAME_NAME, "*", [port2]);
  return (message) => port1.postMessage(message);
}

/** A browser allows a host about six connections, so a hidden tab gives its own up and catches up later. */
export function connectToHost(url: URL, greeting: FromPage, receive: (message: ToPage) => void): Send {
  let channel: Channel<FromPage> | undefined;
  let waiting: FromPage[] | undefined = [];
  const greet = (): void => {
    for (const message of [greeting, ...(waiting ?? [])]) channel?.send(message);
    waiting = undefined;
  };
  const followVisibility = (): void => {
    channel?.close();
    waiting ??= [];
    channel = document.hidden ? undefined : openHostChannel(url, greet, receive);
  };
  document.addEventListener("visibilitychange", followVisibility);
  followVisibility();
  return (message) => (waiting ? void waiting.push(message) : channel?.send(message));
}

/** A frame inside the report, such as one made for printing, speaks through the page that holds it. */
export function shareWithFrames(connection: Connection): void {
  Object.defineProperty(window, CONNECTION, { value: connection });
}

export function connectionOfParent(): Connection | undefined {
  // Only `shareWithFrames` sets it. `frameElement` is null under a parent of another origin.
  return frameElement ? (Reflect.get(parent, CONNECTION) as Connection | undefined) : undefined;
}
