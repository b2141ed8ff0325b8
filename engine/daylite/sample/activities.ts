import { TASK_STATUS } from "../model/entities/activities";
import { lowerInitial } from "../model/names";
import type { Objective } from "./objectives";
import type { PeopleSeeder } from "./people";
import type { PickLists } from "./pick-lists";
import { nth, type Seeder } from "./seeder";
import { list, MEETING_PLACES, MEETINGS, NOTES, TASK_TITLES } from "./vocabulary";

const { open, inProgress, pending, done } = TASK_STATUS;
const TASK_STATUSES = [open, done, inProgress, open, pending, done, open, inProgress, done];

/** Adds groups, and the tasks, appointments and notes of projects and opportunities. */
export function addActivities(
  seeder: Seeder,
  lists: PickLists,
  people: PeopleSeeder,
  all: readonly Objective[],
): void {
  const adder = new ActivitySeeder(seeder, lists);
  const groups = list("Advisory Board, Launch Party Guests, Print Suppliers").map((name) =>
    adder.addGroup(name, people),
  );
  const current = all.filter(({ ended }) => ended === undefined);
  // Every seventh, so that neighbours in a list belong to different jobs.
  for (let index = 0; index < 90; index++)
    adder.addTask(index, nth(index % 6 === 5 ? all : current, index * 7));
  for (let index = 0; index < 80; index++) {
    const timeblockID = adder.addAppointment(index, nth(current, index * 7));
    if (index % 16 === 3) seeder.add("GroupTimeblockJoin", { groupID: nth(groups, index), timeblockID });
  }
  for (let index = 0; index < 40; index++) adder.addNote(index, nth(all, index * 7));
}

class ActivitySeeder {
  constructor(
    private readonly seeder: Seeder,
    private readonly lists: PickLists,
  ) {}

  addGroup(name: string, { companies, users }: PeopleSeeder): number {
    const { seeder } = this;
    const groupID = seeder.add("Group", {
      name,
      ...seeder.stamps(seeder.between(100, 190), seeder.pick(users)),
    });
    for (const { id, people } of seeder.several(companies, 6)) {
      seeder.add("GroupOrganizationJoin", { groupID, organizationID: id });
      seeder.add("ContactGroupJoin", { groupID, contactID: seeder.pick(people) });
    }
    seeder.add("GroupKeywordJoin", { groupID, keywordID: seeder.pick(this.lists.clientKeywords) });
    return groupID;
  }

  addTask(index: number, objective: Objective): void {
    const { seeder } = this;
    const { ended, age, ownerID, company } = objective;
    const statusCode = ended === undefined ? nth(TASK_STATUSES, index) : done;
    const completed = ended ?? seeder.between(1, 15);
    const someday = statusCode === open && seeder.chance(0.1);
    const due = statusCode === done ? seeder.between(-2, 3) - completed : seeder.between(-5, 24);
    const id = seeder.add("Task", {
      title: `${nth(TASK_TITLES, index)} for ${company.shortName}`,
      statusCode,
      level: seeder.favour([5, 1, 9]),
      dueDate: seeder.chance(0.9) && !someday ? seeder.day(seeder.workday(due), 17) : undefined,
      completeDate: statusCode === done ? seeder.day(-completed, 16) : undefined,
      isOnWorklist: Number(statusCode === inProgress),
      someday: Number(someday),
      details: seeder.maybe(0.3, "See the notes from the last call."),
      categoryID: seeder.maybe(0.7, nth(this.lists.activityCategories, seeder.between(1, 2))),
      ...seeder.stamps(seeder.between(completed + 3, age), ownerID),
    });
    this.link("Task", id, objective);
  }

  addAppointment(index: number, objective: Objective): number {
    const { seeder } = this;
    // From six weeks ago to a month ahead, with one today.
    const day = seeder.workday(Math.round((index - 48) * 0.9));
    const allDay = index % 20 === 10;
    const hour = allDay ? 0 : seeder.between(18, 32) / 2;
    const hours = seeder.favour([1, 0.5, 1.5, 2]);
    const hasMinutes = seeder.chance(0.3) && day < 0;
    const id = seeder.add("Timeblock", {
      subject: `${allDay ? "Photo shoot" : seeder.pick(MEETINGS)} with ${objective.company.shortName}`,
      startDate: seeder.day(day, hour),
      endDate: seeder.day(day, allDay ? 24 : hour + hours),
      allDay: Number(allDay),
      location: seeder.maybe(0.85, seeder.favour(MEETING_PLACES)),
      details: seeder.maybe(0.3, "Bring the latest drafts."),
      meetingMinutesID: hasMinutes
        ? seeder.add("LargeData", { plainText: nth(NOTES, index).text })
        : undefined,
      categoryID: seeder.favour(this.lists.activityCategories),
      ...seeder.stamps(Math.max(0, -day) + seeder.between(2, 12), objective.ownerID),
    });
    this.link("Timeblock", id, objective);
    return id;
  }

  addNote(index: number, objective: Objective): void {
    const { seeder } = this;
    const { title, text } = nth(NOTES, index);
    const id = seeder.add("Note", {
      title,
      largeDataID: seeder.add("LargeData", { plainText: text }),
      ...seeder.stamps(seeder.between(objective.ended ?? 1, objective.age), objective.ownerID),
    });
    this.link("Note", id, objective);
  }

  private link(activity: "Task" | "Timeblock" | "Note", id: number, objective: Objective): void {
    const { seeder } = this;
    const own = { [`${lowerInitial(activity)}ID`]: id };
    const join = activity === "Note" ? `Note${objective.entity}Join` : `${objective.entity}${activity}Join`;
    seeder.add(join, { ...own, [`${lowerInitial(objective.entity)}ID`]: objective.id });
    seeder.add(`Contact${activity}Join`, { ...own, contactID: objective.contactID });
    seeder.add(`Organization${activity}Join`, { ...own, organizationID: objective.company.id });
    if (id % 8 === 1) seeder.add(`Keyword${activity}Join`, { ...own, keywordID: this.lists.workKeywords[0] });
  }
}
