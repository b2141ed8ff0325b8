import { workerData } from "node:worker_threads";
import { answerCalls } from "../../supervision/answer-calls";
import { ReplService, type ReplSetup } from "./service";

// The command line starts this thread with nothing else.
answerCalls(new ReplService(workerData as ReplSetup));
