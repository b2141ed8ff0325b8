import { type Command, InvalidArgumentError, Option } from "commander";
import { DATE_ORDERS } from "../../engine/daylite/import/dates";
import {
  type Imported,
  importRecords,
  type ImportRequest,
  UnknownEntityError,
} from "../../engine/daylite/import/import";
import { DECIMAL_MARKS } from "../../engine/daylite/import/numbers";
import { encodingNamed, readExport } from "../../engine/daylite/import/source";
import { AmbiguityError, type Spelling } from "../../engine/daylite/import/values";
import { InputError } from "../../engine/text/problem";
import { diskFiles } from "../../platform/disk";
import { enginePath } from "../../platform/paths";
import { rewriteText, writeWhole } from "../../platform/write";
import { addExamples } from "../command";
import { UsageError } from "../exit-status";
import { displayPath } from "../problems";

interface Options extends Spelling {
  readonly entity: string;
  readonly out: string;
  readonly anonymize?: boolean;
  readonly encoding?: string;
}

const FLAGS: Record<keyof Spelling, string> = { dateOrder: "--date-order", decimal: "--decimal" };

export function define(command: Command): void {
  command
    .argument("<FILE>", "a CSV or tab-separated export, with a header")
    .requiredOption("--entity <NAME>", "what each row is, such as Contact")
    .requiredOption("--out <MOCKFILE>", "the mock file to make, or to add to")
    .option("--anonymize", "replace personal details, the same way each time")
    .addOption(
      new Option("--date-order <ORDER>", "how to read a date such as 01/02/2026").choices(DATE_ORDERS),
    )
    .addOption(new Option("--decimal <MARK>", "how to read a number such as 1.250").choices(DECIMAL_MARKS))
    .option(
      "--encoding <NAME>",
      "the encoding of a file that is not Unicode, such as windows-1250",
      knownEncoding,
    )
    .action(run);
  addExamples(
    command,
    "import people.csv --entity Contact --out Sales.dl4wreport/mocks/real.mock.json --anonymize",
    "import deals.txt --entity Opportunity --out Sales.dl4wreport/mocks/real.mock.json --date-order dmy",
  );
}

function knownEncoding(label: string): string {
  const encoding = encodingNamed(label);
  if (!encoding) throw new InvalidArgumentError("Give a name such as windows-1252, macintosh or shift_jis.");
  return encoding;
}

function run(file: string, options: Options): void {
  const files = diskFiles();
  const out = enginePath(options.out);
  const source = readExport(files, enginePath(file), options.encoding);
  const { text, before, summary } = explainingOptions({ ...options, files, source, out });
  if (before) rewriteText(before, text);
  else writeWhole(out, text);
  console.log([...summary, `${before ? "Added to" : "Wrote"} ${displayPath(out)}.`].join("\n"));
}

function explainingOptions(request: ImportRequest): Imported {
  try {
    return importRecords(request);
  } catch (error) {
    if (error instanceof UnknownEntityError) throw new UsageError(error.message);
    if (!(error instanceof AmbiguityError)) throw error;
    const choices = [...error.readings.keys()].map((choice) => `${FLAGS[error.option]} ${choice}`);
    throw new InputError(`${error.message} Say which with ${choices.join(" or ")}.`, error.place);
  }
}
