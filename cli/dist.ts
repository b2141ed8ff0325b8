import path from "node:path";
import { fileURLToPath } from "node:url";

/** The folder of the built files. The bundler puts every chunk directly in it. */
export const DIST: string = path.dirname(fileURLToPath(import.meta.url));
