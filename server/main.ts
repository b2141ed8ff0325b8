import { serveOnStandardStreams } from "./start";

serveOnStandardStreams();
