import { answerCalls } from "../../preview/supervision/answer-calls";
import type { Call } from "../../preview/supervision/calls";

let calls = 0;

const service = {
  count: (_input: undefined) => ++calls,
  hang(_input: undefined) {
    for (;;);
  },
  hoard(_input: undefined) {
    const hoard = [];
    for (;;) hoard.push(new Array(100_000).fill(hoard.length));
  },
  exit: (_input: undefined) => process.exit(1),
  throw(message: string) {
    throw new Error(message);
  },
  waitForInterruption(_input: undefined, call: Call) {
    call.progress({ label: "Waiting", fraction: 0.5 });
    while (!call.interrupted());
    return "interrupted";
  },
};

export type SampleService = typeof service;

answerCalls(service);
