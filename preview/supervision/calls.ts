/** What a worker's method may do while it runs. */
export interface Call {
  /** True once the caller has lost interest. Cheap enough to poll in a loop. */
  readonly interrupted: () => boolean;
  /** Tells the caller how a long job is going. It is also a sign of life, which restarts the watchdog. */
  readonly progress: (progress: Progress) => void;
}

export interface Progress {
  readonly label: string;
  /** From 0 to 1. */
  readonly fraction: number;
}

/** A worker's methods. Inputs and results must be plain data, since they cross threads. */
export type Service<S> = { readonly [Method in keyof S]: (input: never, call: Call) => unknown };

export type Input<S extends Service<S>, Method extends keyof S> = Parameters<S[Method]>[0];
export type Result<S extends Service<S>, Method extends keyof S> = Awaited<ReturnType<S[Method]>>;

export interface ToWorker {
  readonly method: string;
  readonly input: unknown;
  /** One shared cell, set to 1 to interrupt. A busy thread reads no messages, but it can read this. */
  readonly interruption: Int32Array;
}

export type FromWorker =
  | { readonly kind: "ready" }
  | { readonly kind: "progress"; readonly progress: Progress }
  | { readonly kind: "result"; readonly result: unknown }
  | { readonly kind: "thrown"; readonly message: string };
