import type { Basis } from "../../../basis";
import type { KeyDrafts } from "../define";
import { date, DERIVED, DOC, entity, flag, INF, number, OBS, text, through, toMany, toOne } from "../define";
import { extraFields, mainKeys, priority } from "./shared-keys";

const PROJECT_STATUSES = new Map([
  [0, "In Progress"],
  [1, "Deferred"],
  [2, "Cancelled"],
  [3, "Abandoned"],
  [4, "New"],
  [7, "Done"],
]);

const OPPORTUNITY_STATES = new Map([
  [0, "Open"],
  [1, "Won"],
  [2, "Suspended"],
  [3, "Abandoned"],
  [4, "Lost"],
]);

/** What projects and opportunities share. */
function objectiveKeys(keywordJoin: string, roles: Basis): KeyDrafts {
  return {
    ...priority(OBS),
    startDate: date(INF, "When work on it starts."),
    currentPipeline: toOne("Pipeline", OBS, "The pipeline that it is in."),
    currentPipelineStage: toOne("PipelineStage", OBS, "The stage that it has reached."),
    currentPipelineStageHistory: toOne("PipelineStageHistory", OBS, "Its stay in the current stage."),
    ...mainKeys(keywordJoin, {
      modifyDate: OBS,
      category: OBS,
      details: OBS,
      assignedTo: OBS,
      keywords: OBS,
    }),
    roles: toMany("Role", roles, "Its links to people and companies."),
    contacts: through("Role", "Contact", INF, "The people who have a role in it."),
    organizations: through("Role", "Organization", OBS, "The companies that have a role in it."),
    ...extraFields(() => OBS),
    extraDate1: date(OBS, "Custom date field 1."),
    extraDate2: date(INF, "Custom date field 2."),
    extraDate3: date(INF, "Custom date field 3."),
    extraDate4: date(INF, "Custom date field 4."),
  };
}

const project = entity(
  { name: "Project", basis: DOC, doc: "A piece of work with tasks and a due date.", ids: { projectID: OBS } },
  {
    name: text(OBS, "The project's name."),
    statusCode: number(OBS, "The status, as a number.", { codes: PROJECT_STATUSES }),
    statusString: text(OBS, "The status, in words.", { derived: true, displayName: "Status" }),
    dueDate: date(OBS, "When it should be done."),
    completeDate: date(INF, "When it was done."),
    estimatedTime: number(OBS, "The time that it should take, in seconds."),
    tasks: through("ProjectTaskJoin", "Task", INF, "Linked tasks."),
    notes: through("NoteProjectJoin", "Note", INF, "Linked notes."),
    ...objectiveKeys("KeywordProjectJoin", OBS),
  },
);

const opportunity = entity(
  { name: "Opportunity", basis: DOC, doc: "A possible sale.", ids: { opportunityID: OBS } },
  {
    name: text(OBS, "The opportunity's name."),
    opportunityStateType: number(OBS, "The state, as a number. The numbers 2 and 3 are inferred.", {
      codes: OPPORTUNITY_STATES,
    }),
    opportunityStateString: text(OBS, "The state, in words.", { derived: true, displayName: "State" }),
    total: number(OBS, "The sum of its estimates, in the Mac's currency.", DERIVED),
    probability: number(INF, "The chance of winning it, from 0 to 100."),
    forecastedCloseDate: date(INF, "When it is expected to close."),
    endDate: date(INF, "When it was won, lost or given up."),
    opportunityType: toOne("OpportunityType", INF, "The kind of sale.", { displayName: "Type" }),
    opportunityStateReason: toOne("OpportunityStateReason", INF, "Why it was won or lost."),
    estimates: toMany("Estimate", INF, "The prices quoted."),
    tasks: through("OpportunityTaskJoin", "Task", OBS, "Linked tasks."),
    notes: through("NoteOpportunityJoin", "Note", INF, "Linked notes."),
    ...objectiveKeys("KeywordOpportunityJoin", INF),
  },
);

const estimate = entity(
  { name: "Estimate", basis: DOC, doc: "A price quoted for an opportunity." },
  {
    total: number(INF, "The sum of its line items.", DERIVED),
    opportunity: toOne("Opportunity", INF, "The opportunity that it prices."),
    lineItems: toMany("LineItem", INF, "Its lines."),
  },
);

const lineItem = entity(
  { name: "LineItem", basis: DOC, doc: "One line of an estimate." },
  {
    name: text(INF, "What is sold."),
    quantity: number(INF, "How many."),
    unitPrice: number(INF, "The price of one."),
    total: number(INF, "The quantity times the unit price.", DERIVED),
    productService: toOne("ProductService", INF, "The product or service."),
    estimate: toOne("Estimate", INF, "The estimate that it is on."),
  },
);

const pipelineDefinition = entity(
  { name: "PipelineDefinition", basis: OBS, doc: "A series of stages, as set up in the preferences." },
  {
    name: text(OBS, "The pipeline's name."),
    active: flag(OBS, "Whether it is in use."),
    forProject: flag(OBS, "Whether it is offered for projects."),
    forOpportunity: flag(OBS, "Whether it is offered for opportunities."),
    pipelineStageDefinitions: toMany("PipelineStageDefinition", OBS, "Its stages."),
    pipelineStages: toMany(
      "PipelineStageDefinition",
      OBS,
      "Its stages. That they are definitions is inferred.",
    ),
  },
);

const pipelineStageDefinition = entity(
  { name: "PipelineStageDefinition", basis: INF, doc: "One stage of a pipeline definition." },
  {
    name: text(OBS, "The stage's name."),
    order: number(OBS, "Its place in the pipeline, from 0."),
    pipelineDefinition: toOne("PipelineDefinition", INF, "The definition that it is part of."),
  },
);

const pipeline = entity(
  { name: "Pipeline", basis: DOC, doc: "One project's or opportunity's own copy of a pipeline definition." },
  {
    name: text(OBS, "The name of its definition.", DERIVED),
    pipelineDefinition: toOne("PipelineDefinition", OBS, "The definition that it was made from."),
    pipelineStages: toMany("PipelineStage", OBS, "Its stages."),
  },
);

const pipelineStage = entity(
  { name: "PipelineStage", basis: DOC, doc: "One stage of a record's pipeline." },
  {
    name: text(OBS, "The name of its definition.", DERIVED),
    order: number(INF, "Its place in the pipeline, from 0.", DERIVED),
    pipelineStageDefinition: toOne("PipelineStageDefinition", OBS, "The definition that it was made from."),
    pipeline: toOne("Pipeline", INF, "The pipeline that it is part of."),
  },
);

const pipelineStageHistory = entity(
  { name: "PipelineStageHistory", basis: DOC, doc: "A project's or opportunity's stay in one stage." },
  {
    startDate: date(OBS, "When the stage was entered. That it is set on creation is inferred."),
    endDate: date(OBS, "When the stage was left."),
    modifyDate: date(OBS, "When the record last changed.", { displayName: "Modified" }),
    pipeline: toOne("Pipeline", OBS, "The pipeline."),
    pipelineStage: toOne("PipelineStage", OBS, "The stage."),
    previousPipeline: toOne("Pipeline", OBS, "The pipeline before."),
    previousPipelineStage: toOne("PipelineStage", OBS, "The stage before."),
    project: toOne("Project", OBS, "The project that moved."),
    opportunity: toOne("Opportunity", OBS, "The opportunity that moved."),
  },
);

export const OBJECTIVES = [
  project,
  opportunity,
  estimate,
  lineItem,
  pipelineDefinition,
  pipelineStageDefinition,
  pipeline,
  pipelineStage,
  pipelineStageHistory,
];
