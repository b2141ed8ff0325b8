import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DAYLITE_MODEL } from "../../../engine/daylite/model";
import { matcherOf } from "../../../engine/daylite/qualifier/matcher";
import { parseQualifier } from "../../../engine/daylite/qualifier/parser";
import type { Database, DatabaseEvent } from "../../../engine/daylite/store/database";
import { derivationOf } from "../../../engine/daylite/store/derived";
import { pathReader } from "../../../engine/daylite/store/key-paths";
import { link, unlink } from "../../../engine/daylite/store/links";
import { select } from "../../../engine/daylite/store/query";
import { UTC } from "../../../engine/fscript/foundation/time";
import { evaluate, smallOffice } from "./scenarios";

const ENTITIES = ["Contact", "Keyword", "Organization", "Role", "ContactKeywordJoin", "Project"];
const id = fc.integer({ min: 1, max: 4 });
const write = fc.record({
  kind: fc.constantFrom("create", "uninserted", "name", "category", "link", "link", "unlink", "default"),
  other: fc.constantFrom("Keyword", "Organization", "Project"),
  first: id,
  second: id,
  text: fc.constantFrom("1", "2", "VIP", undefined),
});
type Write = typeof write extends fc.Arbitrary<infer T> ? T : never;

function perform(database: Database, { kind, other, first, second, text }: Write) {
  const contacts = database.table("Contact");
  const [contact, target] = [contacts.record(first % contacts.size), database.find(other, second)];
  if (kind === "create") database.create(first > 2 ? "Contact" : other);
  if (kind === "uninserted") database.create("Contact", { lastname: text }, false);
  if (kind === "name") database.set(contact, "lastname", text);
  if (kind === "category") database.set(contact, "categoryID", text && second);
  if (kind === "default") database.setUserDefault("key", text);
  if (target && kind === "link") link(database, contact, target);
  if (target && kind === "unlink") unlink(database, target, contact);
}

function contents(database: Database) {
  const cells = ENTITIES.map((entity) =>
    database.all(entity).map((record) => record.keyNames().map((key) => record.cell(key))),
  );
  return [cells, database.userDefaults.get("key"), ENTITIES.map((entity) => database.table(entity).nextID)];
}

describe("the model", () => {
  const keys = [...DAYLITE_MODEL.values()].flatMap((entity) =>
    [...entity.keys.values()].map((key) => ({ entity, key })),
  );

  test("every relationship leads somewhere, and back", () => {
    const targetOf = (entity: string, name: string) => {
      const key = DAYLITE_MODEL.get(entity)?.keys.get(name);
      return key?.kind === "to-one" && key.target;
    };
    for (const { entity, key } of keys) {
      if (key.kind === "attribute") continue;
      expect(DAYLITE_MODEL.has(key.target), key.name).toBe(true);
      if (key.kind === "to-one") continue;
      expect(targetOf(key.join?.entity ?? key.target, key.inverse), key.name).toBe(entity.name);
      if (key.join) expect(targetOf(key.join.entity, key.join.onward), key.name).toBe(key.target);
    }
  });

  test("the keys that are marked as derived are those that the store derives", () => {
    for (const { entity, key } of keys) {
      if (key.kind !== "attribute" || key.relationship) continue;
      expect(derivationOf(entity.name, key.name) !== undefined, `${entity.name}.${key.name}`).toBe(
        key.derived ?? false,
      );
    }
  });
});

describe("whatever is written", () => {
  const path = fc.constantFrom(
    ..."contactID lastname cachedName categoryID category category.name keywords keywords.name contactKeywords.keywordID organizations organizations.contacts.lastname defaultOrganization.name roles.project user.username projects.level".split(
      " ",
    ),
  );
  const comparison = fc
    .tuple(
      path,
      fc.constantFrom("==", "==", "==", "!=", "<"),
      fc.constantFrom("1", "2", "9", "'1'", "'VIP'", "'Bluefern'", "'ada'", "nil", "$k"),
    )
    .map((parts) => parts.join(" "));
  const { qualifier } = fc.letrec<{ qualifier: string }>((again) => ({
    qualifier: fc.oneof(
      { maxDepth: 3 },
      comparison,
      fc
        .tuple(again("qualifier"), fc.constantFrom("and", "or", "and not"), again("qualifier"))
        .map((parts) => `(${parts.join(" ")})`),
    ),
  }));

  test("an indexed query equals a plain scan", () => {
    const step = fc.tuple(write, qualifier, fc.boolean());
    fc.assert(
      fc.property(fc.array(step, { maxLength: 25, size: "max" }), (steps) => {
        const { database } = smallOffice();
        const table = database.table("Contact");
        const context = { bindings: new Map([["k", database.find("Keyword", 2)]]), zone: UTC, step() {} };
        for (const [change, text, undoes] of steps) {
          perform(database, change);
          if (undoes && change.first === 1) database.undoTo(database.mark() >> 1);
          const condition = parseQualifier(text).condition!;
          const matches = matcherOf(condition, context, (keys) => pathReader(table, keys, context.step));
          expect(select(table, condition, context), text).toEqual(
            table.allRows().filter((row) => matches(row)),
          );
        }
      }),
      { numRuns: 200 },
    );
  });

  test("inverses stay in step", () => {
    fc.assert(
      fc.property(fc.array(write), (writes) => {
        const { database } = smallOffice();
        for (const each of writes) perform(database, each);
        for (const contact of database.all("Contact")) {
          for (const [entity, key] of [
            ["Keyword", "keywords"],
            ["Organization", "organizations"],
            ["Project", "projects"],
          ] as const) {
            const listing = database
              .all(entity)
              .filter((other) => other.toMany("contacts").includes(contact));
            expect(
              contact
                .toMany(key)
                .map(({ id }) => id)
                .sort(),
            ).toEqual(listing.map(({ id }) => id).sort());
          }
          const main = contact.toOne("defaultOrganization");
          expect(!main || contact.toMany("organizations").includes(main)).toBe(true);
        }
      }),
    );
  });

  test("it can be undone to a mark, and replayed on a fresh copy", () => {
    fc.assert(
      fc.property(fc.array(write), fc.array(write), (kept, undone) => {
        const { database } = smallOffice();
        for (const each of kept) perform(database, each);
        const [mark, atMark] = [database.mark(), contents(database)];
        for (const each of undone) perform(database, each);
        const copy = smallOffice().database;
        expect(copy.replay(structuredClone(database.changesSince(0)))).toBe(true);
        expect(contents(copy)).toEqual(contents(database));
        database.undoTo(mark);
        expect(contents(database)).toEqual(atMark);
      }),
      { numRuns: 40 },
    );
  });
});

test("a replay that no longer fits changes nothing", () => {
  const { database } = smallOffice();
  database.set(database.find("Contact", 1)!, "lastname", "Fern");
  database.set(database.create("Contact"), "lastname", "New");
  const withoutCreation = database.changesSince(0).filter(({ kind }) => kind !== "create");
  database.undoTo(0);
  expect(database.replay(withoutCreation)).toBe(false);
  expect([database.mark(), database.find("Contact", 1)!.label]).toEqual([0, "Ada Brook"]);
});

test("the observer hears of queries, and of writes in words", () => {
  const scenario = smallOffice();
  const events: DatabaseEvent[] = [];
  scenario.database.observer = (event) => events.push(event);
  evaluate(
    scenario,
    `p := (db objectsForEntityNamed:'Project' qualifierLocum:'level > $n' bindings:#{'n' -> '4'}) at:0.
     p setStatusCode:7; setCategory:nil; setName:'Shop'. db linkObject:p toObject:(db createObjectForEntityNamed:'Task' insert:true).
     db userDefaults setDictionary:#{'a' -> 1} forKey:'board'. nil`,
  );
  expect(events[0]).toMatchObject({
    entity: "Project",
    qualifier: "level > $n",
    bindings: { n: "'4'" },
    rows: 2,
  });
  expect(events.flatMap((event) => (event.kind === "write" ? event.description : []))).toEqual([
    "Project 1 (Shop): statusCode 0 (In Progress) → 7 (Done)",
    "Project 1 (Shop): category Category 1 (Web) → nil",
    "Created Task 2",
    "Linked Project 1 (Shop) and Task 2",
    'User default board: {"a":1}',
  ]);
});
