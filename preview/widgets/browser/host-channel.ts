export interface Channel<Out> {
  send(message: Out): void;
  close(): void;
}

/**
 * Talks to the host from a plain browser tab: server-sent events in, posts out.
 * @param url The channel's address, which serves both.
 * @param onOpen Called each time the channel opens. The host then knows nothing of this tab.
 */
export function openHostChannel<In, Out>(
  url: URL,
  onOpen: () => void,
  receive: (message: In) => void,
): Channel<Out> {
  const address = new URL(url);
  address.searchParams.set("id", crypto.getRandomValues(new Uint32Array(2)).join("-"));
  // Taken now, since a report may replace it with its own.
  const post = fetch.bind(window);
  const events = new EventSource(address);
  let sent: Promise<unknown> = Promise.resolve();
  events.addEventListener("open", onOpen);
  // Only our own host can write to this stream.
  events.addEventListener("message", ({ data }: MessageEvent<string>) => receive(JSON.parse(data) as In));
  return {
    send(message): void {
      // One at a time, so that they arrive in order. A host that has gone needs no messages.
      const body = JSON.stringify(message);
      sent = sent.then(() => post(address, { method: "POST", body })).catch(() => undefined);
    },
    close: () => events.close(),
  };
}
