import { workerData } from "node:worker_threads";
import { UnknownScenarioError } from "../engine/daylite/scenario";
import { InputError } from "../engine/text/problem";
import { answerCalls } from "../preview/supervision/answer-calls";
import type { Call } from "../preview/supervision/calls";
import { exportReport, type Exported, type ExportRequest } from "./export/export-report";
import { refusal } from "./refusal";
import { installReport } from "./shipping/install";
import { packageReport } from "./shipping/package";
import { testScenario } from "./testing/test-scenario";
import type { Answer } from "./worker";

/** An error loses its class and its place on the way out of a thread, so a refusal travels as an answer. */
function answering<Request extends { folder: string }, Result>(
  job: (request: Request, call: Call) => Result,
) {
  return (request: Request, call: Call): Answer<Result> => {
    try {
      return { result: job(request, call) };
    } catch (thrown) {
      const error = thrown instanceof UnknownScenarioError ? refusal(request.folder, thrown.message) : thrown;
      if (!(error instanceof InputError)) throw error;
      return { refused: { message: error.message, file: error.place.file, span: error.place.span } };
    }
  };
}

const service = {
  test: answering(testScenario),
  export: answering((request: ExportRequest, call): Exported =>
    exportReport(request, String(workerData), call),
  ),
  package: answering(packageReport),
  install: answering(installReport),
};

export type AuthoringService = typeof service;

answerCalls(service);
