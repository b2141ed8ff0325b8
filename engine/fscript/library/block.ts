import { instanceOf, NUMBER, UNKNOWN, type Type } from "../../types";
import { fail, RunError, type Runtime } from "../runtime";
import { BlockReturn, unwind } from "../runtime/returns";
import {
  gaps,
  methodsOf,
  param,
  resultOf,
  sameAsReceiver,
  type ClassPart,
  type MethodDefinition,
} from "../table";
import {
  FSArray,
  FSBlock,
  FSDictionary,
  FSException,
  FSString,
  NO,
  VOID_OBJECT,
  YES,
  type FSObject,
  type Value,
} from "../values";
import { equalityMethods } from "./any-object";

const { method, command } = methodsOf<FSBlock>();
const MOST_ARGUMENTS = 12;

export function requireArity({ code: { arity } }: FSBlock, least: number, most = least): void {
  if (arity >= least && arity <= most) return;
  const wanted =
    most === 0
      ? "no argument"
      : `${least === most ? "exactly" : "at most"} ${most} argument${most === 1 ? "" : "s"}`;
  fail(`The block must take ${wanted}, but it takes ${arity}.`);
}

function valueMethods(): MethodDefinition[] {
  const withMany = Array.from({ length: MOST_ARGUMENTS - 1 }, (_, index) => index + 2).map((count) =>
    method({
      selector: "value:".repeat(count),
      params: Array.from({ length: count }, (_, index) => param.any(`argument${index + 1}`)),
      returns: resultOf,
      doc: `Runs the block with ${count} arguments.`,
      // The runtime comes after the arguments, which a parameter list of unknown length cannot say.
      run: (self, ...rest) => (rest.pop() as Runtime).call(self, rest as Value[]),
    }),
  );
  return [
    method({
      selector: "value",
      returns: resultOf,
      doc: "Runs the block, and answers the value of its last statement.",
      run: (self, runtime) => runtime.call(self),
    }),
    method({
      selector: "value:",
      params: [param.any("argument")],
      returns: resultOf,
      doc: "Runs the block with an argument; with `@`, once for each element of a list.",
      example: "[:n | n * n] value:@{1, 2, 3} → {1, 4, 9}",
      run: (self, argument, runtime) => runtime.call(self, [argument]),
    }),
    ...withMany,
    method({
      selector: "valueWithArguments:",
      params: [param.array("arguments")],
      returns: resultOf,
      doc: "Runs the block with the array's elements as its arguments.",
      run: (self, args, runtime) => runtime.call(self, [...args.items]),
    }),
    method({
      selector: "argumentCount",
      returns: NUMBER,
      doc: "How many arguments the block takes.",
      run: (self) => self.code.arity,
    }),
  ];
}

function loop(condition: FSBlock, wanted: Value, body: FSBlock | undefined, runtime: Runtime): void {
  requireArity(condition, 0);
  if (body) requireArity(body, 0);
  while (runtime.call(condition) === wanted) if (body) runtime.call(body);
}

function returnFrom(block: FSBlock, value: Value): never {
  if (block.activations === 0)
    throw new RunError("run-error", "This block is not running, so it cannot return.");
  return unwind(new BlockReturn(block, value));
}

/** Runs `body`, and `recover` on whatever it throws that a script may catch. */
function guarded(
  body: FSBlock,
  args: Value[],
  recover: (thrown: FSObject) => Value,
  runtime: Runtime,
): Value {
  let thrown: FSObject;
  runtime.handlers++;
  try {
    return runtime.call(body, args);
  } catch (error) {
    if (!(error instanceof RunError) || !error.thrown) throw error;
    thrown = error.thrown;
  } finally {
    runtime.handlers--;
  }
  return recover(thrown instanceof FSException ? withBlockStack(thrown, body) : thrown);
}

/** F-Script rebuilds an exception that leaves a block, with a note of that block. */
function withBlockStack({ name, reason, userInfo }: FSException, block: FSBlock): FSException {
  const info = userInfo instanceof FSDictionary ? userInfo.clone(true) : new FSDictionary();
  info.set(FSString.of("FScriptBlockStack"), FSArray.foundation([block], "NSMutableArray"));
  return new FSException(name, reason, info);
}

function methods(): MethodDefinition[] {
  const body = param.block("body");
  const handler = param.block("handler", (): Type[] => [instanceOf("NSException")]);
  return [
    ...valueMethods(),
    command({
      selector: "whileTrue:",
      params: [body],
      doc: "Runs `body` for as long as the receiver answers true.",
      example: "i := 1. [i < 100] whileTrue:[i := i * 2]. i → 128",
      run: (self, block, runtime) => loop(self, YES, block, runtime),
    }),
    command({
      selector: "whileFalse:",
      params: [body],
      doc: "Runs `body` for as long as the receiver answers false.",
      run: (self, block, runtime) => loop(self, NO, block, runtime),
    }),
    command({
      selector: "whileTrue",
      doc: "Runs the block for as long as it answers true.",
      run: (self, runtime) => loop(self, YES, undefined, runtime),
    }),
    command({
      selector: "whileFalse",
      doc: "Runs the block for as long as it answers false.",
      run: (self, runtime) => loop(self, NO, undefined, runtime),
    }),
    method({
      selector: "onException:",
      params: [handler],
      returns: UNKNOWN,
      doc: "Runs the block, and the handler if it fails. Reports use it for optional arguments.",
      example: "[n := size] onException:[:e | n := '10']. n → '10'",
      run(self, recovery, runtime) {
        requireArity(self, 0);
        requireArity(recovery, 0, 1);
        return guarded(self, [], (thrown) => runtime.call(recovery, [thrown]), runtime);
      },
    }),
    method({
      selector: "guardedValue:",
      params: [param.any("argument")],
      returns: resultOf,
      doc: "Runs the block with an argument, and answers nil if it fails.",
      example: "[:n | 1 / n] guardedValue:0 → nil",
      run: (self, argument, runtime) => guarded(self, [argument], () => null, runtime),
    }),
    command({
      selector: "return",
      doc: "Ends the block's innermost run.",
      run: (self) => returnFrom(self, VOID_OBJECT),
    }),
    command({
      selector: "return:",
      params: [param.any("value")],
      doc: "Ends the block's innermost run with this value.",
      example: "f := [f return:1. 2]. f value → 1",
      run: returnFrom,
    }),
    method({
      selector: "clone",
      returns: sameAsReceiver,
      doc: "Another block with the same code and variables.",
      run: (self) => new FSBlock(self.code),
    }),
    command({
      selector: "setValue:",
      params: [param.block("other")],
      doc: "Makes this block do what the other does.",
      run: (self, other) => (self.code = other.code),
    }),
    ...equalityMethods(),
    ...gaps("inspect", "Opens the block in a window. Not for reports."),
  ];
}

export const BLOCK_PARTS: readonly ClassPart[] = [
  {
    name: "Block",
    origin: "F-Script",
    doc: "Statements to run later: `[:x | x * 2]`, or a compact block such as `#+`.",
    methods,
  },
];
