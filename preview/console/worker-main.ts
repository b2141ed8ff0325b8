import { answerCalls } from "../supervision/answer-calls";
import { ConsoleService } from "./service";

answerCalls(new ConsoleService());
