import { type ClassPart, methodsOf } from "../../fscript/table";
import { NUMBER, STRING } from "../../types";
import { DAYLITE_MODEL } from "../model";
import { ENTITY_CLASSES, RECORD_CLASS } from "../model/classes";
import { TASK_STATUS } from "../model/entities/activities";
import type { DayliteRecord } from "../store/record";

const { method, command } = methodsOf<DayliteRecord>();

export const RECORD_PARTS: readonly ClassPart[] = [
  {
    name: RECORD_CLASS,
    origin: "Daylite",
    doc: "A record of the database. Each of its entity's keys is also a message: `name`, and `setName:`.",
    methods: () => [
      method({
        selector: "primaryKeyValue",
        returns: NUMBER,
        basis: "observed",
        doc: "The record's primary key.",
        run: ({ id }) => id,
      }),
      method({
        selector: "className",
        returns: STRING,
        basis: "inferred",
        doc: "The name of the record's entity.",
        run: ({ entity }) => entity.name,
      }),
      method({
        selector: "description",
        returns: STRING,
        basis: "inferred",
        doc: "A short text that names the record, unless its entity has a key of this name.",
        run: (record) =>
          record.entity.keys.has("description")
            ? (record.valueForKey("description") ?? null)
            : record.description(),
      }),
    ],
  },
  ...ENTITY_CLASSES.map((name): ClassPart => ({
    name,
    superclass: RECORD_CLASS,
    origin: "Daylite",
    basis: "inferred",
    doc: DAYLITE_MODEL.get(name)?.doc,
  })),
  {
    name: "Task",
    origin: "Daylite",
    basis: "observed",
    methods: () => [
      command({
        selector: "markAsInProgress",
        doc: "Sets the task's status to In Progress.",
        run: (task) => task.table.database.set(task, "statusCode", TASK_STATUS.inProgress),
      }),
      command({
        selector: "removeFromInbox",
        doc: "Takes the task out of its owner's inbox. The preview has no inbox, so nothing changes.",
        run: () => undefined,
      }),
    ],
  },
];
