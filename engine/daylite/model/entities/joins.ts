import type { Basis } from "../../../basis";
import { DOC, entity, INF, toOne } from "../define";
import type { Entity } from "../entity";
import { lowerInitial } from "../names";

function join(first: string, second: string, basis: Basis = INF): Entity {
  const joins = [lowerInitial(first), lowerInitial(second)] as const;
  const doc = `Links one ${first} to one ${second}.`;
  return entity(
    { name: `${first}${second}Join`, basis, doc, joins, ids: { keywordID: basis } },
    {
      [joins[0]]: toOne(first, INF, `The linked ${first}.`),
      [joins[1]]: toOne(second, INF, `The linked ${second}.`),
    },
  );
}

export const JOINS = [
  join("Contact", "Keyword", DOC),
  join("Keyword", "Organization", DOC),
  // Seen as tables of Daylite's database.
  join("Contact", "Task"),
  join("Organization", "Task"),
  join("Project", "Task"),
  join("Contact", "Note"),
  join("Organization", "Note"),
  join("Note", "Project"),
  // Named after the pattern of those above, for the other to-manys that need a join.
  join("Opportunity", "Task"),
  join("Note", "Opportunity"),
  join("Keyword", "Project"),
  join("Keyword", "Opportunity"),
  join("Keyword", "Task"),
  join("Keyword", "Timeblock"),
  join("Keyword", "Note"),
  join("Group", "Keyword"),
  join("Contact", "Group"),
  join("Group", "Organization"),
  join("Contact", "Timeblock"),
  join("Group", "Timeblock"),
  join("Organization", "Timeblock"),
  join("Project", "Timeblock"),
  join("Opportunity", "Timeblock"),
  join("Team", "User"),
];
