import { SourceFile } from "../../text/source-file";
import { arrayOf, NUMBER, STRING, UNKNOWN, type Type } from "../../types";
import { compileFragment } from "../compiler";
import { fail, MEGABYTE, type Runtime } from "../runtime";
import { Workspace } from "../runtime/workspace";
import { parseScript } from "../syntax";
import { gaps, methodsOf, param, type ClassPart, type MethodDefinition } from "../table";
import { box, FSArray, type FSBlock, type FSString, type Value } from "../values";

const BLOCK: Type = { kind: "block", result: UNKNOWN };

function blockFromText(
  text: string,
  workspace: Workspace,
  onError: FSBlock | undefined,
  runtime: Runtime,
): Value {
  const { budget } = runtime;
  if (text.length > budget.limits.fileSize * MEGABYTE) throw budget.exceeded("fileSize");
  budget.spend(text.length);
  const { script, problems } = parseScript(text, undefined, budget.limits);
  const [only, more] = script.statements;
  const isBlock = !more && (only?.kind === "block" || only?.kind === "compactBlock");
  const problem =
    problems[0] ??
    (isBlock ? undefined : { message: "The text must be one block, in [ ].", span: script.span });
  if (!problem) return compileFragment(new SourceFile("", text), script).run(runtime, workspace);
  if (!onError) fail(`This text is not a valid block. ${problem.message}`);
  return runtime.call(onError, [problem.message, problem.span.start, problem.span.end].map(box));
}

const errorHandler = (): param.Parameter<FSBlock> => param.block("onError", () => [STRING, NUMBER, NUMBER]);
const HANDLER_DOC = "On bad syntax it runs `onError` with the message, start and end.";

function systemMethods(): MethodDefinition[] {
  const { method, command } = methodsOf<Workspace>();
  const source = param.string("source");
  return [
    command({
      selector: "log:",
      params: [param.any("value")],
      doc: "Writes to the log, not to the page.",
      example: "sys log:'Reached the totals'",
      run: (_, value, runtime) => runtime.log(runtime.describe(value)),
    }),
    method({
      selector: "blockFromString:",
      params: [source],
      returns: BLOCK,
      doc: "Compiles a block that sees the script's variables.",
      example: "k := 3. (sys blockFromString:'[k]') value → 3",
      run: (self, text, runtime) => blockFromText(text, self, undefined, runtime),
    }),
    method({
      selector: "blockFromString:onError:",
      params: [source, errorHandler()],
      returns: BLOCK,
      doc: `Compiles a block that sees the script's variables. ${HANDLER_DOC}`,
      run: (self, text, onError, runtime) => blockFromText(text, self, onError, runtime),
    }),
    method({
      selector: "identifiers",
      returns: arrayOf(STRING),
      doc: "The names of the top-level variables that have a value.",
      run: (self) => FSArray.of([...new Set([...self.knownNames(), "sys"])].map(box)),
    }),
    command({
      selector: "clear",
      doc: "Makes every top-level variable undefined.",
      run: (self) => self.knownNames().forEach((name) => self.set(name, undefined)),
    }),
    command({
      selector: "clear:",
      params: [param.string("name")],
      doc: "Makes one top-level variable undefined.",
      run: (self, name) => self.set(name, undefined),
    }),
    ...gaps(
      "beep browse browse: attach: load load: loadSpace loadSpace: saveSpace saveSpace: userName fullUserName homeDirectory homeDirectoryForUser: installFlightTutorial",
      "Uses the Mac that runs the script.",
    ),
  ];
}

function stringMethods(): MethodDefinition[] {
  const { method } = methodsOf<FSString>();
  return [
    method({
      selector: "asBlock",
      returns: BLOCK,
      doc: "Compiles the text of one block, which sees none of the script's variables.",
      example: "'[:n | n + 1]' asBlock value:2 → 3",
      run: ({ text }, runtime) => blockFromText(text, new Workspace(), undefined, runtime),
    }),
    method({
      selector: "asBlockOnError:",
      params: [errorHandler()],
      returns: BLOCK,
      doc: `Compiles the text of one block. ${HANDLER_DOC}`,
      run: ({ text }, onError, runtime) => blockFromText(text, new Workspace(), onError, runtime),
    }),
    method({
      selector: "asClass",
      returns: UNKNOWN,
      doc: "The class of this name, or nil.",
      example: "'NSDate' asClass → NSDate",
      run: ({ text }, runtime) => runtime.classNamed(text) ?? null,
    }),
  ];
}

function blockMethods(): MethodDefinition[] {
  const { method } = methodsOf<FSBlock>();
  const source = param.string("source");
  const workspaceOf = (block: FSBlock): Workspace => block.code.workspace ?? new Workspace();
  return [
    method({
      selector: "blockFromString:",
      params: [source],
      returns: BLOCK,
      doc: "Compiles a block that sees the same top-level variables as this one.",
      run: (self, text, runtime) => blockFromText(text, workspaceOf(self), undefined, runtime),
    }),
    method({
      selector: "blockFromString:onError:",
      params: [source, errorHandler()],
      returns: BLOCK,
      doc: `Compiles a block that sees the same top-level variables as this one. ${HANDLER_DOC}`,
      run: (self, text, onError, runtime) => blockFromText(text, workspaceOf(self), onError, runtime),
    }),
  ];
}

/** `sys`, and the other ways to compile text while a script runs. */
export const SYSTEM_PARTS: readonly ClassPart[] = [
  {
    name: "FSSystem",
    origin: "F-Script",
    doc: "The class of `sys`, which stands for the running script.",
    methods: systemMethods,
  },
  { name: "NSString", origin: "F-Script", methods: stringMethods },
  { name: "Block", origin: "F-Script", methods: blockMethods },
];
