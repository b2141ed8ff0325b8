import { instanceOf, NUMBER } from "../../../types";
import { classMethod, type ClassPart, type MethodDefinition, methodsOf, param } from "../../table";
import { FSMutableString } from "../../values";
import { inferred } from "../inferred";
import { occurrences, spanIn } from "./find-text";
import { withoutArguments } from "./format";
import { joined } from "./script-string";
import { replaced } from "./string-search";

const { method, command } = methodsOf<FSMutableString>();
const MUTABLE_STRING = instanceOf("NSMutableString");

const methods = (): MethodDefinition[] => [
  command({
    selector: "appendString:",
    params: [param.string("text")],
    doc: "Adds text at the end.",
    example: "s := NSMutableString string. s appendString:'<li>'; appendString:'x'. s → '<li>x'",
    run: (self, text, runtime) => (self.text = joined(self.text, text, runtime)),
  }),
  command({
    selector: "setString:",
    params: [param.string("text")],
    doc: "Replaces the contents.",
    run: (self, text) => (self.text = text),
  }),
  command({
    selector: "insertString:atIndex:",
    params: [param.string("text"), param.unsigned("index")],
    doc: "Inserts text before an index, which may be the length.",
    run: (self, text, location, runtime) =>
      (self.text = replaced(self.text, [spanIn(self.text, { location, length: 0 })], text, runtime)),
  }),
  ...inferred(
    command({
      selector: "appendFormat:",
      params: [param.string("format")],
      doc: "Adds the text of a format, which F-Script cannot give any values.",
      run: (self, format, runtime) => (self.text = joined(self.text, withoutArguments(format), runtime)),
    }),
    command({
      selector: "deleteCharactersInRange:",
      params: [param.range("range")],
      doc: "Removes the text in a range.",
      run: (self, range, runtime) =>
        (self.text = replaced(self.text, [spanIn(self.text, range)], "", runtime)),
    }),
    command({
      selector: "replaceCharactersInRange:withString:",
      params: [param.range("range"), param.string("replacement")],
      doc: "Replaces the text in a range.",
      run: (self, range, text, runtime) =>
        (self.text = replaced(self.text, [spanIn(self.text, range)], text, runtime)),
    }),
    method({
      selector: "replaceOccurrencesOfString:withString:options:range:",
      params: [
        param.string("part"),
        param.string("replacement"),
        param.unsigned("options"),
        param.range("range"),
      ],
      returns: NUMBER,
      doc: "Replaces the occurrences within a range, and answers how many there were.",
      run: (self, part, replacement, options, range, runtime) => {
        const spans = [...occurrences(self.text, part, options, spanIn(self.text, range))];
        self.text = replaced(self.text, spans, replacement, runtime);
        return spans.length;
      },
    }),
    method({
      selector: "initWithCapacity:",
      params: [param.unsigned("capacity")],
      returns: MUTABLE_STRING,
      doc: "An empty string. The capacity is only a hint.",
      run: (self) => self,
    }),
  ),
];

export const NS_MUTABLE_STRING: ClassPart = {
  name: "NSMutableString",
  superclass: "NSString",
  origin: "Foundation",
  doc: "Text that can be changed in place.",
  create: () => FSMutableString.of(""),
  methods,
  classMethods: () =>
    inferred(
      classMethod({
        selector: "stringWithCapacity:",
        params: [param.unsigned("capacity")],
        returns: MUTABLE_STRING,
        doc: "An empty string. The capacity is only a hint.",
        run: () => FSMutableString.of(""),
      }),
    ),
};
