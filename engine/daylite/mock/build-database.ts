import { languageTag, SYSTEM_ZONE, type Zone } from "../../fscript/foundation/time";
import { readIsoDate } from "../iso-date";
import type { DataModel } from "../model";
import { fillBuiltIn, type Progress } from "../sample/built-in";
import { Database } from "../store/database";
import { addEssentials } from "../store/essentials";
import { loadRecords } from "./load-records";
import type { MockChain } from "./mock-reader";

export interface BuildOptions {
  /** The clock, in milliseconds since 1970, where no mock file sets one. Without it, the clock runs. */
  readonly now?: number;
  /** The zone where no mock file sets one. Without it, the machine's. */
  readonly zone?: Zone;
  /** Called now and then while `large` is made. */
  readonly onProgress?: Progress;
}

/** What is wrong with the records is added to each file's problems. */
export function buildDatabase({ base, mocks }: MockChain, model: DataModel, options: BuildOptions): Database {
  const zone = mocks.findLast((mock) => mock.zone)?.zone ?? options.zone ?? SYSTEM_ZONE;
  const locale = languageTag(mocks.findLast((mock) => mock.locale)?.locale ?? "en-US");
  const fixed = readIsoDate(mocks.findLast((mock) => mock.now)?.now ?? "", zone) ?? options.now;
  const database = new Database(model, () => fixed ?? Date.now(), { zone, locale });
  fillBuiltIn(base ?? "empty", database, options.onProgress);
  for (const mock of mocks) loadRecords(database, mock);
  const chooser = mocks.findLast((mock) => mock.userID);
  addEssentials(database, chooser?.userID?.value);
  if (chooser?.userID && chooser.userID.value !== database.user?.id) {
    const { node, value } = chooser.userID;
    chooser.problems.add("mock-dangling-reference", node, `No User has userID ${value}.`);
  }
  return database;
}
