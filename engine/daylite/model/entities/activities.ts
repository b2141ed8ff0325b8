import {
  attribute,
  date,
  DERIVED,
  DOC,
  entity,
  flag,
  INF,
  number,
  OBS,
  text,
  through,
  toOne,
} from "../define";
import { mainKeys, priority } from "./shared-keys";

export const TASK_STATUS = { open: 0, inProgress: 1, pending: 2, done: 7 };

const task = entity(
  { name: "Task", basis: DOC, doc: "Something to do.", ids: { taskID: OBS } },
  {
    title: text(OBS, "What is to be done."),
    statusCode: number(INF, "The status, as a number. Daylite's own numbers are unknown.", {
      codes: new Map([
        [TASK_STATUS.open, "Open"],
        [TASK_STATUS.inProgress, "In Progress"],
        [TASK_STATUS.pending, "Pending"],
        [TASK_STATUS.done, "Done"],
      ]),
    }),
    statusString: text(OBS, "The status, in words.", { derived: true, displayName: "Status" }),
    ...priority(INF),
    dueDate: date(INF, "When it should be done."),
    completeDate: date(INF, "When it was done."),
    isOnWorklist: flag(OBS, "Whether it is on its owner's worklist."),
    someday: flag(OBS, "Whether it is put off with no date."),
    ...mainKeys("KeywordTaskJoin", {}),
    contacts: through("ContactTaskJoin", "Contact", INF, "Linked people."),
    organizations: through("OrganizationTaskJoin", "Organization", INF, "Linked companies."),
    projects: through("ProjectTaskJoin", "Project", INF, "Linked projects."),
    opportunities: through("OpportunityTaskJoin", "Opportunity", INF, "Linked opportunities."),
  },
);

const timeblock = entity(
  {
    name: "Timeblock",
    displayName: "Appointment",
    basis: DOC,
    doc: "An appointment in the calendar.",
    ids: { timeblockID: DOC, categoryID: DOC, createdByID: DOC },
  },
  {
    subject: text(INF, "The appointment's title."),
    startDate: date(INF, "When it starts."),
    endDate: date(DOC, "When it ends."),
    allDay: flag(INF, "Whether it takes the whole day."),
    location: text(DOC, "Where it takes place."),
    durationSeconds: number(DOC, "Its length in seconds.", DERIVED),
    durationString: text(DOC, "Its length in words.", { derived: true, displayName: "Duration" }),
    activityDate: date(DOC, "Its date in a list of activity.", DERIVED),
    activityName: text(DOC, "Its title in a list of activity.", DERIVED),
    activityStatus: text(DOC, "Its status in a list of activity.", DERIVED),
    activityImage: attribute("image", DOC, "Its icon in a list of activity. Always nil in the preview."),
    allContactsAsString: text(DOC, "The names of the linked people, joined by commas.", DERIVED),
    allGroupsAsString: text(DOC, "The names of the linked groups, joined by commas.", DERIVED),
    allOppsAsString: text(DOC, "The names of the linked opportunities, joined by commas.", DERIVED),
    allOrganizationsAsString: text(DOC, "The names of the linked companies, joined by commas.", DERIVED),
    allProjectsAsString: text(DOC, "The names of the linked projects, joined by commas.", DERIVED),
    meetingAttendeesAsString: text(DOC, "The names of those who attend, joined by commas.", DERIVED),
    meetingMinutes: toOne("LargeData", DOC, "The minutes, in `plainText`."),
    ...mainKeys("KeywordTimeblockJoin", { createDate: DOC, createdBy: DOC, category: DOC, details: DOC }),
    contacts: through("ContactTimeblockJoin", "Contact", DOC, "Linked people."),
    groups: through("GroupTimeblockJoin", "Group", DOC, "Linked groups."),
    organizations: through("OrganizationTimeblockJoin", "Organization", INF, "Linked companies."),
    projects: through("ProjectTimeblockJoin", "Project", INF, "Linked projects."),
    opportunities: through("OpportunityTimeblockJoin", "Opportunity", INF, "Linked opportunities."),
  },
);

const note = entity(
  { name: "Note", basis: DOC, doc: "A written note." },
  {
    title: text(INF, "The note's title."),
    largeData: toOne("LargeData", INF, "Its text, in `plainText`."),
    ...mainKeys("KeywordNoteJoin", {}),
    contacts: through("ContactNoteJoin", "Contact", INF, "Linked people."),
    organizations: through("OrganizationNoteJoin", "Organization", INF, "Linked companies."),
    projects: through("NoteProjectJoin", "Project", INF, "Linked projects."),
    opportunities: through("NoteOpportunityJoin", "Opportunity", INF, "Linked opportunities."),
  },
);

const largeData = entity(
  { name: "LargeData", basis: DOC, doc: "The text of a note or of minutes." },
  { plainText: text(INF, "The text, without styles.") },
);

export const ACTIVITIES = [task, timeblock, note, largeData];
