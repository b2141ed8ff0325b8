import { DICTIONARY, instanceOf, STRING } from "../../types";
import { withoutArguments } from "../foundation/strings/format";
import { classCommand, classMethod, methodsOf, param, type ClassPart, type MethodDefinition } from "../table";
import { FSException, type FSDictionary } from "../values";
import { throwObject } from "./any-object";

const { method, command } = methodsOf<FSException>();

const parts = (): readonly [
  param.Parameter<string>,
  param.Parameter<string | null>,
  param.Parameter<FSDictionary | null>,
] => [param.string("name"), param.orNil(param.string("reason")), param.orNil(param.dictionary("userInfo"))];

const methods = (): MethodDefinition[] => [
  method({
    selector: "name",
    returns: STRING,
    doc: "The kind of exception. F-Script's own are `FSExecutionErrorException`.",
    example: "[1 / 0] onException:[:e | e name] → 'FSExecutionErrorException'",
    run: (self) => self.name,
  }),
  method({
    selector: "reason",
    returns: STRING,
    doc: "What went wrong, in words. The preview's wording is its own.",
    run: (self) => self.reason,
  }),
  method({
    selector: "userInfo",
    returns: DICTIONARY,
    doc: "Further details, or nil.",
    run: (self) => self.userInfo,
  }),
  command({ selector: "raise", doc: "Throws the exception.", run: throwObject }),
  method({
    selector: "initWithName:reason:userInfo:",
    params: parts(),
    returns: instanceOf("NSException"),
    doc: "Makes an exception, after `alloc`.",
    run: (_, name, reason, info) => new FSException(name, reason, info),
  }),
];

const classMethods = (): MethodDefinition[] => [
  classCommand({
    selector: "raise:format:",
    params: [param.string("name"), param.string("reason")],
    doc: "Throws a new exception. The reason cannot be given values for `%@` and the like.",
    basis: "inferred",
    example: "[NSException raise:'NoData' format:'Nothing matched.'] onException:[:e | e name] → 'NoData'",
    run: (_, name, format) => throwObject(new FSException(name, withoutArguments(format))),
  }),
  classMethod({
    selector: "exceptionWithName:reason:userInfo:",
    params: parts(),
    returns: instanceOf("NSException"),
    doc: "An exception, ready for `raise`.",
    example: "(NSException exceptionWithName:'NoData' reason:'Nothing matched.' userInfo:nil) raise",
    run: (_, name, reason, info) => new FSException(name, reason, info),
  }),
];

export const EXCEPTION_PARTS: readonly ClassPart[] = [
  {
    name: "NSException",
    origin: "Foundation",
    doc: "What an `onException:` handler receives when something fails.",
    create: () => new FSException("NSGenericException", null),
    methods,
    classMethods,
  },
];
