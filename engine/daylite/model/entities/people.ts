import { date, DERIVED, DOC, entity, flag, INF, number, OBS, text, through, toMany, toOne } from "../define";
import { addressKeys, extraFields, mainKeys } from "./shared-keys";

const contact = entity(
  { name: "Contact", displayName: "Person", basis: DOC, doc: "A person.", ids: { contactID: DOC } },
  {
    cachedName: text(DOC, "The full name.", { derived: true, displayName: "Full Name" }),
    name: text(OBS, "The full name, as `cachedName`.", DERIVED),
    prefix: text(INF, "A title before the name, such as Dr."),
    firstname: text(INF, "The given name.", { displayName: "First Name" }),
    middlename: text(INF, "The middle name.", { displayName: "Middle Name" }),
    lastname: text(INF, "The family name.", { displayName: "Last Name" }),
    suffix: text(INF, "Letters after the name, such as Jr."),
    nickname: text(INF, "An informal name."),
    birthday: date(INF, "The date of birth."),
    anniversary: date(INF, "A yearly date to remember."),
    ...addressKeys(DOC),
    defaultOrganization: toOne("Organization", INF, "The main company.", {
      displayName: "Company",
      chosenFrom: "organizations",
    }),
    cachedDefaultOrganizationName: text(OBS, "The name of the main company.", DERIVED),
    cachedDefaultRoleName: text(OBS, "The person's title or role at the main company.", DERIVED),
    user: toOne("User", INF, "The Daylite user that this person is, if any."),
    ...mainKeys("ContactKeywordJoin", { createDate: DOC, modifyDate: OBS, category: OBS }),
    contactKeywords: toMany("ContactKeywordJoin", DOC, "The links to the person's keywords."),
    roles: toMany("Role", INF, "The person's links to companies, projects and opportunities."),
    organizations: through("Role", "Organization", INF, "The companies where the person has a role."),
    projects: through("Role", "Project", INF, "The projects where the person has a role."),
    opportunities: through("Role", "Opportunity", INF, "The opportunities where the person has a role."),
    tasks: through("ContactTaskJoin", "Task", INF, "Linked tasks."),
    notes: through("ContactNoteJoin", "Note", INF, "Linked notes."),
    ...extraFields(() => INF),
  },
);

const organization = entity(
  {
    name: "Organization",
    displayName: "Company",
    basis: DOC,
    doc: "A company.",
    ids: { organizationID: OBS },
  },
  {
    name: text(OBS, "The company's name."),
    tagline: text(OBS, "A short description."),
    industryType: toOne("IndustryType", INF, "Its line of business.", { displayName: "Industry" }),
    organizationType: toOne("OrganizationType", INF, "The kind of company.", { displayName: "Type" }),
    regionType: toOne("RegionType", INF, "Its sales region.", { displayName: "Region" }),
    ...addressKeys(INF),
    ...mainKeys("KeywordOrganizationJoin", { modifyDate: OBS, category: OBS }),
    keywordOrganizations: toMany("KeywordOrganizationJoin", INF, "The links to the company's keywords."),
    roles: toMany("Role", INF, "The company's links to people, projects and opportunities."),
    contacts: through("Role", "Contact", INF, "The people who have a role at the company."),
    projects: through("Role", "Project", INF, "The projects where the company has a role."),
    opportunities: through("Role", "Opportunity", INF, "The opportunities where the company has a role."),
    tasks: through("OrganizationTaskJoin", "Task", INF, "Linked tasks."),
    notes: through("OrganizationNoteJoin", "Note", INF, "Linked notes."),
    ...extraFields((field) => (field === 7 ? OBS : INF)),
  },
);

const group = entity(
  { name: "Group", basis: DOC, doc: "A named collection of people and companies." },
  {
    name: text(INF, "The group's name."),
    contacts: through("ContactGroupJoin", "Contact", INF, "The people in the group."),
    organizations: through("GroupOrganizationJoin", "Organization", INF, "The companies in the group."),
    ...mainKeys("GroupKeywordJoin", {}),
  },
);

const user = entity(
  { name: "User", basis: DOC, doc: "Someone who logs in to the database.", ids: { userID: OBS } },
  {
    username: text(OBS, "The login name."),
    displayNameOrMe: text(OBS, 'The user\'s name, or "Me" for the current user.', DERIVED),
    active: flag(OBS, "Whether the user can log in."),
    contact: toOne("Contact", DOC, "The person record that holds the user's name and addresses."),
    tasks: toMany("Task", INF, "The tasks that the user owns.", { inverse: "assignedTo" }),
    notes: toMany("Note", INF, "The notes that the user owns.", { inverse: "assignedTo" }),
  },
);

const team = entity(
  { name: "Team", basis: OBS, doc: "A named set of users.", ids: { teamID: OBS } },
  { name: text(OBS, "The team's name."), users: through("TeamUserJoin", "User", OBS, "Its members.") },
);

const role = entity(
  { name: "Role", basis: DOC, doc: "A link between a person, a company, a project or an opportunity." },
  {
    contact: toOne("Contact", OBS, "The person who has the role."),
    organization: toOne("Organization", INF, "The company."),
    project: toOne("Project", INF, "The project."),
    opportunity: toOne("Opportunity", INF, "The opportunity."),
    roleType: toOne("RoleType", OBS, "The kind of role."),
    title: text(INF, "The job title."),
    department: text(INF, "The department."),
  },
);

const addressOwner = {
  contact: toOne("Contact", INF, "The person whose address it is."),
  organization: toOne("Organization", INF, "The company whose address it is."),
  label: toOne("Label", INF, "What it is for, such as Work or Home."),
};

export const ADDRESS_TYPES = { email: 0, web: 1, messaging: 2 };

const electronicAddress = entity(
  { name: "ElectronicAddress", basis: DOC, doc: "An e-mail, web or messaging address." },
  {
    url: text(DOC, "The address, also where it is an e-mail address.", { displayName: "Address" }),
    type: number(INF, "The kind of address.", {
      codes: new Map([
        [ADDRESS_TYPES.email, "E-mail"],
        [ADDRESS_TYPES.web, "URL"],
        [ADDRESS_TYPES.messaging, "Instant messaging"],
      ]),
    }),
    ...addressOwner,
  },
);

const geoAddress = entity(
  { name: "GeoAddress", displayName: "Postal Address", basis: DOC, doc: "A postal address." },
  {
    street: text(INF, "The street and number."),
    city: text(DOC, "The city or town."),
    state: text(INF, "The state or province."),
    postalCode: text(INF, "The postal code."),
    country: text(INF, "The country."),
    ...addressOwner,
  },
);

const phone = entity(
  { name: "Phone", basis: DOC, doc: "A telephone number." },
  { number: text(INF, "The number, as it was typed."), ...addressOwner },
);

export const PEOPLE = [contact, organization, group, user, team, role, electronicAddress, geoAddress, phone];
