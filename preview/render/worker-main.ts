import { answerCalls } from "../supervision/answer-calls";
import { createRenderService } from "./render-service";

answerCalls(createRenderService());
