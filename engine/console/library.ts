import { DAYLITE_LIBRARY } from "../daylite/library";
import { fail, previewGap, type Runtime } from "../fscript/runtime";
import {
  classMethod,
  type ClassPart,
  Library,
  type MethodDefinition,
  methodsOf,
  param,
  resultOf,
} from "../fscript/table";
import { FSArray, type FSBlock, FSObject, FSString, type Value } from "../fscript/values";
import { type Encoding, encodeText, unencodable, UTF_8 } from "../text/encoding";
import { arrayOf, BOOLEAN, instanceOf, STRING, type Type } from "../types";
import { LineReader } from "./line-reader";
import { filesOf } from "./script-files";

class FSFile extends FSObject {
  constructor(readonly lines: LineReader) {
    super();
  }

  get className(): string {
    return "FSFile";
  }
}

function open(path: string, runtime: Runtime): LineReader {
  const source = filesOf(runtime).open(path);
  if (source) return new LineReader(source);
  return fail(
    `The script cannot read "${path}".`,
    " It reads only the files that it is given, and result files that it has written.",
  );
}

/** By the numbers of Foundation's `NS…StringEncoding` constants. */
const ENCODINGS = new Map<number, Encoding>([
  [1, UTF_8],
  [4, UTF_8],
  [10, { name: "utf-16le", byteOrderMark: true }],
  [12, { name: "windows-1252", byteOrderMark: false }],
  [30, { name: "macintosh", byteOrderMark: false }],
]);
const ASCII = 1;

const bytesWritten = (): { total: number } => ({ total: 0 });

function write(text: string, path: string, number: number, runtime: Runtime): boolean {
  const encoding = ENCODINGS.get(number) ?? previewGap(`string encoding ${number}`);
  if (unencodable(text, encoding) || (number === ASCII && /[\u0080-\uffff]/.test(text))) return false;
  const bytes = encodeText(text, encoding);
  runtime.budget.checkOutput((runtime.state(bytesWritten).total += bytes.length));
  if (filesOf(runtime).write(path, bytes)) return true;
  return fail(
    `The script cannot write "${path}".`,
    " Get a path from KosmicTaskController resultFileWithName:.",
  );
}

function fileMethods(): MethodDefinition[] {
  const { method, command } = methodsOf<FSFile>();
  return [
    method({
      selector: "readln",
      returns: STRING,
      doc: "The next line without its line ending, or nil after the last.",
      run: ({ lines }, { budget }) => lines.nextLine(budget) ?? null,
    }),
    method({
      selector: "readlines",
      returns: arrayOf(STRING),
      doc: "All the lines that are left. For a large file, use `readln` with `foreach:`.",
      run({ lines }, { budget }) {
        const all: Value[] = [];
        for (let line; (line = lines.nextLine(budget)) !== undefined; budget.spend())
          all.push(FSString.of(line));
        return FSArray.of(all);
      },
    }),
    command({
      selector: "close",
      doc: "Lets go of the file. `readln` then answers nil.",
      run: ({ lines }) => lines.close(),
    }),
  ];
}

/** What the console adds to Daylite's classes. A report that uses one of these is warned. */
export const CONSOLE_PARTS: readonly ClassPart[] = [
  {
    name: "FSFile",
    origin: "console",
    doc: "A text file that the console was given, read a line at a time.",
    methods: fileMethods,
    classMethods: () => [
      classMethod({
        selector: "open:",
        params: [param.string("path")],
        returns: instanceOf("FSFile"),
        doc: "Opens a file for reading.",
        example: "file := FSFile open:input. [file readln] foreach:[:line | sys log:line]",
        run: (_, path, runtime) => new FSFile(open(path, runtime)),
      }),
    ],
  },
  {
    name: "KosmicTaskController",
    origin: "console",
    doc: "Gives a console script paths for the files that it makes.",
    classMethods: () => [
      classMethod({
        selector: "resultFileWithName:",
        params: [param.string("name")],
        returns: STRING,
        doc: "A scratch path that the script may write. The file is kept if the result names it under `kosmicFile`.",
        example: "path := KosmicTaskController resultFileWithName:'people.csv'",
        run: (_, name, runtime) => filesOf(runtime).resultFile(name),
      }),
    ],
  },
  {
    name: "Block",
    origin: "console",
    methods: () => [
      methodsOf<FSBlock>().command({
        selector: "foreach:",
        params: [param.block("body", (receiver): Type[] => [resultOf(receiver)])],
        doc: "Runs the block until it answers nil, and `body` with each other answer.",
        run(self, body, runtime) {
          for (let next; (next = runtime.call(self)) !== null;) runtime.call(body, [next]);
        },
      }),
    ],
  },
];

/** Foundation's own ways to reach a file. Daylite has them, and of the preview's parts only the console does. */
const STRING_FILES: ClassPart = {
  name: "NSString",
  origin: "Foundation",
  methods: () => [
    methodsOf<FSString>().method({
      selector: "writeToFile:atomically:encoding:error:",
      params: [
        param.string("path"),
        param.flag("atomically"),
        param.unsigned("encoding"),
        param.pointer("error"),
      ],
      returns: BOOLEAN,
      doc: "Writes the text to a result file or a private copy. NO if the encoding lacks one of its characters.",
      run: ({ text }, path, _atomically, encoding, _error, runtime) => write(text, path, encoding, runtime),
    }),
  ],
  classMethods: () => [
    classMethod({
      selector: "stringWithContentsOfFile:encoding:error:",
      params: [param.string("path"), param.unsigned("encoding"), param.pointer("error")],
      returns: STRING,
      doc: "The whole text of a file that the console was given. Its encoding is detected.",
      run: (_, path, _encoding, _error, runtime) => open(path, runtime).rest(runtime.budget),
    }),
  ],
};

export const CONSOLE_LIBRARY = new Library([...DAYLITE_LIBRARY.parts, ...CONSOLE_PARTS, STRING_FILES]);
