import { addActivities } from "./activities";
import { addObjectives } from "./objectives";
import { PeopleSeeder } from "./people";
import { addPickLists, FOR_CLIENTS, type PickLists } from "./pick-lists";
import { nth, type Seeder } from "./seeder";

export type Progress = (done: number, total: number) => void;

const SAMPLE_COMPANIES = 50;
const SAMPLE_PEOPLE = 200;
export const LARGE_PEOPLE = 100_000;
const LARGE_KEYWORDS = 200;
const PEOPLE_PER_LARGE_COMPANY = 20;
const PEOPLE_PER_PROGRESS_REPORT = 5000;

export function fillSample(seeder: Seeder): { lists: PickLists; people: PeopleSeeder } {
  const lists = addPickLists(seeder);
  const people = new PeopleSeeder(seeder, lists);
  const keywords = (): number[] => seeder.several(lists.clientKeywords, seeder.between(0, 3));
  const count = (entity: string): number => seeder.database.table(entity).size;
  people.addStudio();
  while (count("Organization") < SAMPLE_COMPANIES) people.addCompany(keywords());
  for (const company of people.companies) people.addPerson(company, keywords());
  while (count("Contact") < SAMPLE_PEOPLE)
    people.addPerson(seeder.maybe(0.85, seeder.favour(people.companies)), keywords());
  addActivities(seeder, lists, people, addObjectives(seeder, lists, people));
  return { lists, people };
}

/** The sample, grown to `total` people with three of 200 keywords each. */
export function fillLarge(seeder: Seeder, total: number, onProgress?: Progress): void {
  onProgress?.(0, total);
  const { lists, people } = fillSample(seeder);
  const count = (entity: string): number => seeder.database.table(entity).size;
  const keywords = [...lists.clientKeywords];
  while (count("Keyword") < LARGE_KEYWORDS) {
    keywords.push(seeder.add("Keyword", { name: `Campaign ${count("Keyword") + 1}`, ...FOR_CLIENTS }));
  }
  while (count("Organization") < total / PEOPLE_PER_LARGE_COMPANY)
    people.addCompany(seeder.several(keywords, 2));
  for (let made = count("Contact"); made < total; made++) {
    if (made % PEOPLE_PER_PROGRESS_REPORT === 0) onProgress?.(made, total);
    // The first few make up for the sample's people who have fewer.
    const wanted = count("ContactKeywordJoin") < made * 3 ? 4 : 3;
    people.addPerson(nth(people.companies, made), seeder.several(keywords, wanted));
  }
  onProgress?.(total, total);
}
