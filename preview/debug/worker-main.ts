import { workerData } from "node:worker_threads";
import { answerCalls } from "../supervision/answer-calls";
import { type LineAddress, RunEnd } from "./line";
import { createDebugService } from "./worker/service";

answerCalls(createDebugService(new RunEnd(workerData as LineAddress)));
