import type { Word } from "../../text/span";
import { fail, previewGap } from "../runtime/errors";
import { CaretReturn } from "../runtime/returns";
import type { Runtime } from "../runtime/runtime";
import { canonicalSelector } from "../syntax/selectors";
import type { ClassDefinition, MethodNode } from "../syntax/tree";
import type { Invocable } from "../table/method";
import { FSClass, metaclassOf, VOID_OBJECT, type Value } from "../values";
import { compileStatements, slotsFor } from "./bodies";
import { conversionTo } from "./c-types";
import { Scope } from "./context";
import { withDebugFrame } from "./debugging";
import type { Code, Frame, MethodCall } from "./frame";

export function compileClassDefinition(node: ClassDefinition, scope: Scope): Code {
  const name = node.name.text;
  const spot = scope.spot(name, node.name.span);
  const methods = node.methods.map((method) => compileMethod(method, name, scope));
  return (frame) => {
    const { runtime } = frame;
    const result = spot.run(runtime, () =>
      node.superclass ? defineClass(node, node.superclass, runtime) : requireClass(name, runtime),
    );
    for (const install of methods) install(frame);
    return node.superclass ? result : VOID_OBJECT;
  };
}

function requireClass(name: string, runtime: Runtime): FSClass {
  return runtime.classNamed(name) ?? fail(`There is no class "${name}".`);
}

function defineClass(node: ClassDefinition, { text: superclass }: Word, runtime: Runtime): FSClass {
  const { classes, library } = runtime;
  const name = node.name.text;
  requireClass(superclass, runtime);
  if (library.classes.has(name))
    fail(`${name} is built in and cannot be redefined. To add methods to it, leave out ": ${superclass}".`);
  const earlier = classes.scriptClasses.get(name);
  if (earlier && earlier.superclass !== superclass)
    fail(`${name} is a kind of ${earlier.superclass}, and its superclass cannot change.`);
  if (superclass !== "NSObject" && library.classes.has(superclass)) previewGap(`subclasses of ${superclass}`);
  const variables = {
    instanceVariables: node.instanceVariables.map(({ text }) => text),
    classVariables: node.classVariables.map(({ text }) => text),
  };
  for (const ancestor of classes.ancestry(superclass)) {
    for (const kind of ["instanceVariables", "classVariables"] as const) {
      const again = classes.scriptClasses
        .get(ancestor)
        ?.[kind].find((variable) => variables[kind].includes(variable));
      if (again !== undefined)
        fail(`${name} declares "${again}", which it already inherits from ${ancestor}.`);
    }
  }
  const value = earlier?.value ?? new FSClass(name);
  runtime.classes = classes.withClass({ value, superclass, ...variables });
  return value;
}

/** Gives what adds the method to its class. */
function compileMethod(node: MethodNode, className: string, outer: Scope): (frame: Frame) => void {
  const selector = canonicalSelector(node.selector);
  const owner = node.isClassMethod ? metaclassOf(className) : className;
  const locals = ["self", ...[...node.parameters, ...node.temporaries].map(({ text }) => text)];
  const scope = new Scope(outer.unit, locals, undefined, true);
  const title = `${node.isClassMethod ? "+" : "-"}[${className} ${node.selector}]`;
  const body = withDebugFrame(title, scope, compileStatements(node.statements, scope, true));
  const endsInReturn = node.statements.at(-1)?.kind === "return";
  const toParameters = node.parameterTypes.map((type) =>
    conversionTo(type, `An argument of "${node.selector}"`),
  );
  const toResult = conversionTo(node.resultType, `The result of "${node.selector}"`);

  const methodIn = (frame: Frame): Invocable => ({
    invoke(self, args, { budget }): Value {
      const home: MethodCall = { self, owner, hasReturned: false };
      const given = [self, ...toParameters.map((convert, index) => convert(args[index] ?? null))];
      budget.enterCall();
      try {
        const value = body(frame.child(slotsFor(given, given.length, locals.length), home));
        return endsInReturn ? toResult(value) : VOID_OBJECT;
      } catch (signal) {
        if (signal instanceof CaretReturn && signal.home === home) return toResult(signal.value);
        throw signal;
      } finally {
        home.hasReturned = true;
        budget.leaveCall();
      }
    },
  });

  return (frame) => {
    const { runtime } = frame;
    if (runtime.library.classes.has(className) && runtime.library.selectors.has(selector))
      runtime.mayInline = false;
    runtime.classes = runtime.classes.withMethod(owner, selector, methodIn(frame));
  };
}
