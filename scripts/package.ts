import path from "node:path";
import { packageExtension } from "./vscode/vsix";

console.log(path.relative(".", await packageExtension()));
