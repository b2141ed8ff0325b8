import { booleanOf, FSArray, isEqual, VOID_OBJECT, type FSObject, type Value } from "../values";
import { fail } from "./errors";
import { notUnderstood } from "./not-understood";
import { broadcastOverNumbers, keepsDoubles } from "./number-arrays";
import type { Runtime } from "./runtime";

export function send(
  receiver: Value,
  selector: string,
  args: Value[],
  runtime: Runtime,
  from?: FSArray,
): Value {
  if (receiver === null) return sendToNil(selector, args);
  const method = runtime.classes.lookUp(receiver.className, selector);
  return method
    ? method.invoke(receiver, args, runtime)
    : sendUnlisted(receiver, selector, args, runtime, from);
}

export function sendToNil(selector: string, args: readonly Value[]): Value {
  if (selector === "==") return booleanOf(args[0] === null);
  return selector === "~~" ? booleanOf(args[0] !== null) : null;
}

/** Sends a message for which the receiver's class has no method. `from` is the array that passed it on. */
export function sendUnlisted(
  receiver: FSObject,
  selector: string,
  args: Value[],
  runtime: Runtime,
  from?: FSArray,
): Value {
  if (receiver instanceof FSArray) return broadcast(receiver, selector, args, runtime);
  if (selector === "=") return booleanOf(isEqual(receiver, args[0] ?? null));
  if (selector === "~=") return booleanOf(!isEqual(receiver, args[0] ?? null));
  runtime.budget.spend();
  const result = receiver.receive(selector, args, runtime);
  return result === undefined ? notUnderstood(receiver, selector, runtime, from) : result;
}

function broadcast(receiver: FSArray, selector: string, args: Value[], runtime: Runtime): Value {
  const { count } = receiver;
  for (const argument of args) {
    if (argument instanceof FSArray && argument.count !== count) {
      fail(
        `"${selector}" goes to each element in turn, so the arrays must be the same size, but they have ${count} and ${argument.count} elements.`,
      );
    }
  }
  if (count === 0) return FSArray.of([]);
  runtime.budget.reserveElements(count);
  const quick = runtime.mayInline && broadcastOverNumbers(receiver, selector, args[0] ?? null);
  if (quick) return quick;
  if (!keepsDoubles(selector)) receiver.storeObjects();
  runtime.budget.enterCall();
  try {
    return collect(count, runtime, (index) =>
      send(
        receiver.at(index),
        selector,
        args.map((argument) => (argument instanceof FSArray ? argument.at(index) : argument)),
        runtime,
        receiver,
      ),
    );
  } finally {
    runtime.budget.leaveCall();
  }
}

/** The results of a loop of sends: an array, or void if there were some and all were void. */
export function collect(count: number, runtime: Runtime, resultAt: (index: number) => Value): Value {
  const results: Value[] = [];
  for (let index = 0; index < count; index++) {
    runtime.budget.spend();
    results.push(resultAt(index));
  }
  return count > 0 && results.every((result) => result === VOID_OBJECT) ? VOID_OBJECT : FSArray.of(results);
}
