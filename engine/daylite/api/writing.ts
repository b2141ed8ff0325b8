import { previewGap, raise } from "../../fscript/runtime";
import { type MethodDefinition, methodsOf, param } from "../../fscript/table";
import { recordOf } from "../../types";
import type { Database } from "../store/database";
import { link, unlink } from "../store/links";
import { DayliteRecord } from "../store/record";
import type { DatabaseObject } from "./context";
import { entityName, namedRecord, record, tableNamed } from "./parameters";

const { method, command } = methodsOf<DatabaseObject>();

function unrelated(first: DayliteRecord, second: DayliteRecord): never {
  return previewGap(`links between ${first.entity.name} and ${second.entity.name}`);
}

function requireKey(owner: DayliteRecord, key: string, lack: string): void {
  if (!owner.entity.keys.has(key))
    raise("NSInvalidArgumentException", `A record of ${owner.entity.name} ${lack}.`);
}

function createPipeline(database: Database, definition: DayliteRecord, owner: DayliteRecord): DayliteRecord {
  requireKey(owner, "currentPipeline", "cannot be in a pipeline: only a Project or an Opportunity can");
  const pipeline = database.create("Pipeline", { pipelineDefinitionID: definition.id });
  const stages = definition.toMany("pipelineStageDefinitions");
  for (const stage of stages.sort((a, b) => (a.number("order") ?? 0) - (b.number("order") ?? 0))) {
    database.create("PipelineStage", { pipelineID: pipeline.id, pipelineStageDefinitionID: stage.id });
  }
  // A script that moves a record to another pipeline still needs the old one, for the history.
  if (!owner.toOne("currentPipeline")) database.set(owner, "currentPipelineID", pipeline.id);
  return pipeline;
}

export function writingMethods(): MethodDefinition[] {
  return [
    method({
      selector: "createObjectForEntityNamed:insert:",
      params: [entityName, param.flag("insert")],
      returns: namedRecord,
      doc: "A new record. Fetches find it only if it is inserted.",
      example: "task := objectContext createObjectForEntityNamed:'Task' insert:true",
      run: ({ database }, entity, inserted) =>
        database.create(tableNamed(database, entity).entity.name, {}, inserted),
    }),
    command({
      selector: "linkObject:toObject:",
      params: [record("record"), record("other")],
      doc: "Links two records, such as a task and a person. Each then lists the other.",
      example: "objectContext linkObject:task toObject:person",
      run: ({ database }, first, second) => link(database, first, second) || unrelated(first, second),
    }),
    command({
      selector: "unlinkObject:fromObject:",
      params: [record("record"), record("other")],
      doc: "Takes away the link between two records.",
      run: ({ database }, first, second) => unlink(database, first, second) || unrelated(first, second),
    }),
    command({
      selector: "saveChanges",
      basis: "observed",
      doc: "Commits the changes made so far. In the preview, changes last with or without it.",
      run: () => undefined,
    }),
    command({
      selector: "delegateObject:toUser:withNote:notifyUserOfChanges:",
      params: [record("record"), record("user", "User"), param.any("note"), param.flag("notify")],
      basis: "observed",
      doc: "Makes another user the record's owner. The preview notifies no one.",
      run: ({ database }, delegated, user, note) => {
        requireKey(delegated, "assignedTo", "has no owner, and cannot be delegated");
        database.set(delegated, "assignedToID", user.id);
        if (note instanceof DayliteRecord) link(database, delegated, note);
      },
    }),
    method({
      selector: "createPipelineFromDefinition:forObject:",
      params: [record("definition", "PipelineDefinition"), record("record")],
      returns: recordOf("Pipeline"),
      basis: "observed",
      doc: "A new pipeline for a project or opportunity, with a stage for each of the definition's.",
      run: ({ database }, definition, owner) => createPipeline(database, definition, owner),
    }),
  ];
}
