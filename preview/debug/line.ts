import { randomUUID } from "node:crypto";
import { BroadcastChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import type { FromRun, ToRun } from "./messages";

/** All that a thread needs to pick up the line. It is plain data, so a new worker can be given it again. */
export interface LineAddress {
  readonly name: string;
  /** Counts the messages to the run. A busy thread hears no events, but it can read this, or sleep on it. */
  readonly bell: Int32Array;
}

/** The adapter's end of the line to a run. */
export class AdapterEnd {
  readonly address: LineAddress = { name: randomUUID(), bell: new Int32Array(new SharedArrayBuffer(4)) };
  private readonly channel = new BroadcastChannel(this.address.name);
  private isOpen = true;

  constructor(private readonly receive: (message: FromRun) => void) {
    this.channel.onmessage = (event): void => receive((event as { data: FromRun }).data);
  }

  send(message: ToRun): void {
    if (!this.isOpen) return;
    this.channel.postMessage(message);
    Atomics.add(this.address.bell, 0, 1);
    Atomics.notify(this.address.bell, 0);
  }

  /** A run's result comes by another way, and could overtake its last messages. */
  catchUp(): void {
    for (let message; this.isOpen && (message = takeFrom<FromRun>(this.channel));) this.receive(message);
  }

  close(): void {
    this.isOpen = false;
    this.channel.close();
  }
}

/** The run's end. What arrives between runs is dropped. */
export class RunEnd {
  private readonly channel: BroadcastChannel;
  private readonly bell: Int32Array;
  private heard = 0;

  constructor({ name, bell }: LineAddress) {
    this.channel = new BroadcastChannel(name);
    this.bell = bell;
  }

  send(message: FromRun): void {
    this.channel.postMessage(message);
  }

  /** The next message, if there is one. Cheap enough to call for each statement. */
  poll(): ToRun | undefined {
    const rung = Atomics.load(this.bell, 0);
    if (rung === this.heard) return undefined;
    const message = takeFrom<ToRun>(this.channel);
    if (!message) this.heard = rung;
    return message;
  }

  /** Blocks the thread until a message comes. */
  wait(): ToRun {
    for (;;) {
      const message = this.poll();
      if (message) return message;
      Atomics.wait(this.bell, 0, this.heard);
    }
  }
}

function takeFrom<Message>(channel: BroadcastChannel): Message | undefined {
  // Node takes either kind of channel, though its types name only one.
  return receiveMessageOnPort(channel as unknown as MessagePort)?.message as Message | undefined;
}
