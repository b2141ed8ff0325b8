import { lowerInitial } from "../model/names";
import type { Cells } from "../store/cell";
import type { Company, PeopleSeeder } from "./people";
import type { PickLists } from "./pick-lists";
import { nth, type Seeder } from "./seeder";
import { list, SERVICES } from "./vocabulary";

/** A project or an opportunity, for activities to be linked to. */
export interface Objective {
  readonly entity: "Project" | "Opportunity";
  readonly id: number;
  readonly company: Company;
  readonly contactID: number;
  readonly ownerID: number;
  /** In days. */
  readonly age: number;
  /** How many days ago it ended, if it has. */
  readonly ended?: number;
}

interface Definition {
  readonly id: number;
  readonly stages: readonly number[];
}

const LEVELS = [5, 9, 1];
/** By their codes. Opportunities: 0 open, 1 won, 4 lost. Projects: 0 in progress, 4 new, 7 done. */
const OPPORTUNITY_STATES = [0, 1, 0, 0, 4, 0, 1, 0, 1, 0, 4, 0, 1, 0, 2, 0, 1, 0, 4, 3];
const PROJECT_STATUSES = [0, 7, 0, 4, 0, 7, 0, 0, 1, 7, 0, 4, 0, 7, 2, 0, 7, 3];

export function addObjectives(seeder: Seeder, lists: PickLists, people: PeopleSeeder): Objective[] {
  const adder = new ObjectiveSeeder(seeder, lists, people);
  const sales = adder.define("Sales", "Enquiry, Qualified, Proposal, Negotiation, Closing", "forOpportunity");
  const renewals = adder.define("Renewals", "Reminder, Review, Offer", "forOpportunity");
  const delivery = adder.define("Delivery", "Brief, Design, Build, Review, Launch", "forProject");
  const retired = adder.define("Print Jobs (retired)", "Layout, Proof, Press", "forProject");
  seeder.update("PipelineDefinition", retired.id, { active: 0 });
  return [
    ...Array.from({ length: 60 }, (_, index) => adder.addOpportunity(index, sales, renewals)),
    ...Array.from({ length: 36 }, (_, index) => adder.addProject(index, delivery)),
  ];
}

class ObjectiveSeeder {
  constructor(
    private readonly seeder: Seeder,
    private readonly lists: PickLists,
    private readonly people: PeopleSeeder,
  ) {}

  define(name: string, stageNames: string, use: "forProject" | "forOpportunity"): Definition {
    const id = this.seeder.add("PipelineDefinition", {
      name,
      active: 1,
      forProject: 0,
      forOpportunity: 0,
      [use]: 1,
    });
    const stages = list(stageNames).map((stage, order) =>
      this.seeder.add("PipelineStageDefinition", { name: stage, order, pipelineDefinitionID: id }),
    );
    return { id, stages };
  }

  addOpportunity(index: number, sales: Definition, renewals: Definition): Objective {
    const { seeder, lists } = this;
    const state = nth(OPPORTUNITY_STATES, index);
    const [isOpen, isWon, isLost] = [state === 0, state === 1, state === 4];
    const isRenewal = nth(SERVICES, index) === SERVICES.at(-1);
    const definition = isRenewal ? renewals : sales;
    const last = definition.stages.length - 1;
    const stage = isWon ? last : Math.floor(seeder.random() ** 1.3 * (last + 1));
    const ended = isOpen ? undefined : seeder.between(2, 340);
    const reasons = isWon ? lists.wonReasons : isLost ? lists.lostReasons : undefined;
    const opportunity = this.add("Opportunity", index, ended, {
      opportunityStateType: state,
      probability: isOpen ? 10 + Math.round((8 * stage) / last) * 10 : isWon ? 100 : 0,
      forecastedCloseDate: seeder.day(
        ended === undefined ? seeder.between(-6, 30) + (last - stage) * 25 : -ended,
      ),
      endDate: ended && seeder.day(-ended),
      opportunityTypeID: lists.opportunityTypes[isRenewal ? 2 : seeder.between(0, 1)],
      opportunityStateReasonID: reasons && seeder.favour(reasons),
      extra1: seeder.maybe(0.8, seeder.favour(["Referral", "Website", "Trade show"])),
    });
    const estimateID = seeder.add("Estimate", { opportunityID: opportunity.id });
    for (const service of new Set([index % SERVICES.length, seeder.between(0, SERVICES.length - 1)])) {
      const { product: name, price: unitPrice } = nth(SERVICES, service);
      const productServiceID = lists.products[service];
      seeder.add("LineItem", {
        name,
        quantity: seeder.between(1, 9) * 2,
        unitPrice,
        productServiceID,
        estimateID,
      });
    }
    if (index % 25 !== 22) this.moveThrough(opportunity, definition, stage);
    return opportunity;
  }

  addProject(index: number, delivery: Definition): Objective {
    const { seeder } = this;
    const status = nth(PROJECT_STATUSES, index);
    const ended = [2, 3, 7].includes(status) ? seeder.between(3, 300) : undefined;
    const last = delivery.stages.length - 1;
    const stage = status === 7 ? last : status === 4 ? 0 : 1 + (index % last);
    const due =
      ended === undefined ? seeder.between(-10, 20) + (last - stage) * 15 : seeder.between(-5, 9) - ended;
    const project = this.add("Project", index, ended, {
      statusCode: status,
      dueDate: seeder.maybe(0.92, seeder.day(seeder.workday(due))),
      completeDate: status === 7 && ended ? seeder.day(-ended) : undefined,
      estimatedTime: seeder.maybe(0.9, seeder.between(2, 30) * 8 * 3600),
      extra1: `J-${2400 + index}`,
      extra2: seeder.maybe(0.5, seeder.pick(["Web", "Print", "Social"])),
    });
    if (index % 18 !== 11) this.moveThrough(project, delivery, stage);
    return project;
  }

  private add(
    entity: Objective["entity"],
    index: number,
    ended: number | undefined,
    cells: Cells,
  ): Objective {
    const { seeder, lists } = this;
    const company = nth(this.people.companies, entity === "Project" ? index * 3 : index);
    const contactID = seeder.pick(company.people);
    const ownerID = seeder.favour(this.people.users);
    const age = (ended ?? 0) + seeder.between(20, 110);
    const { job } = nth(SERVICES, index);
    const id = seeder.add(entity, {
      name: `${company.shortName}: ${job}`,
      details: seeder.maybe(0.7, `${job} for ${company.shortName}, as agreed in the first meeting.`),
      level: seeder.favour(LEVELS),
      startDate: seeder.day(-age),
      extraDate1: seeder.maybe(0.3, seeder.day(seeder.between(5, 60))),
      categoryID: seeder.maybe(0.9, nth(lists.workCategories, index % SERVICES.length)),
      ...seeder.stamps(age, ownerID),
      ...cells,
    });
    const link = { [`${lowerInitial(entity)}ID`]: id };
    seeder.add("Role", { ...link, contactID, roleTypeID: lists.roleTypes[1] });
    seeder.add("Role", { ...link, organizationID: company.id, roleTypeID: lists.roleTypes[2] });
    if (seeder.chance(0.4))
      seeder.add(`Keyword${entity}Join`, { ...link, keywordID: seeder.pick(lists.workKeywords) });
    return { entity, id, company, contactID, ownerID, age, ended };
  }

  /** Gives the record its own pipeline, and a stay in each stage up to the one that it has reached. */
  private moveThrough(
    { entity, id, age, ended = 0 }: Objective,
    definition: Definition,
    reached: number,
  ): void {
    const { seeder } = this;
    const pipelineID = seeder.add("Pipeline", { pipelineDefinitionID: definition.id });
    const stages = definition.stages.map((stage) =>
      seeder.add("PipelineStage", { pipelineID, pipelineStageDefinitionID: stage }),
    );
    const entered = (order: number): number =>
      seeder.day(Math.floor(((age - ended) * order) / (reached + 1)) - age, 16);
    const stays = stages.slice(0, reached + 1).map((pipelineStageID, order) =>
      seeder.add("PipelineStageHistory", {
        startDate: entered(order),
        endDate: order < reached || ended ? entered(order + 1) : undefined,
        modifyDate: entered(Math.min(order + 1, reached)),
        pipelineID,
        pipelineStageID,
        previousPipelineID: order > 0 ? pipelineID : undefined,
        previousPipelineStageID: stages[order - 1],
        [`${lowerInitial(entity)}ID`]: id,
      }),
    );
    seeder.update(entity, id, {
      currentPipelineID: pipelineID,
      currentPipelineStageID: stages[reached],
      currentPipelineStageHistoryID: stays.at(-1),
    });
  }
}
