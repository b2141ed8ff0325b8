import { type MethodDefinition, methodsOf, param } from "../../fscript/table";
import { recordOf } from "../../types";
import { ADDRESS_TYPES } from "../model/entities/people";
import type { Database } from "../store/database";
import { link } from "../store/links";
import type { DayliteRecord } from "../store/record";
import type { DatabaseObject } from "./context";

const { method } = methodsOf<DatabaseObject>();

function contactWithEmail(database: Database, email: string | null): DayliteRecord | undefined {
  const wanted = email?.trim().toLowerCase();
  if (!wanted) return undefined;
  const table = database.table("ElectronicAddress");
  const urls = table.column("url");
  const rows = table.allRows().filter((row) => {
    const url = urls[row];
    return typeof url === "string" && url.length === wanted.length && url.toLowerCase() === wanted;
  });
  return rows.flatMap((row) => table.record(row).toOne("contact") ?? [])[0];
}

interface Person {
  readonly firstname?: string;
  readonly lastname?: string;
  readonly email: string | null;
}

/** A namesake with another e-mail address is someone else. */
function findPerson(database: Database, { firstname, lastname, email }: Person): DayliteRecord | undefined {
  const namesakes = lastname
    ? database.allWith("Contact", "lastname", lastname)
    : database.allWith("Contact", "firstname", firstname);
  const isThem = (contact: DayliteRecord): boolean =>
    contact.text("firstname") === firstname &&
    contact.text("lastname") === lastname &&
    !(email && contact.toOne("defaultEmailAddress"));
  return contactWithEmail(database, email) ?? namesakes.find(isThem);
}

function createPerson(database: Database, { firstname, lastname, email }: Person): DayliteRecord {
  const contact = database.create("Contact", { firstname, lastname });
  if (email)
    link(database, contact, database.create("ElectronicAddress", { url: email, type: ADDRESS_TYPES.email }));
  return contact;
}

function category(database: Database, name: string, entity: string, creates: boolean): DayliteRecord | null {
  const flag = `for${entity}`;
  const found = database.allWith("Category", "name", name).find((each) => each.number(flag) !== 0);
  if (found || !creates) return found ?? null;
  return database.create(
    "Category",
    database.table("Category").entity.keys.has(flag) ? { name, [flag]: 1 } : { name },
  );
}

export function findingMethods(): MethodDefinition[] {
  const text = (name: string): ReturnType<typeof param.orNil<string>> => param.orNil(param.string(name));
  return [
    method({
      selector: "contactWithEmailAddress:",
      params: [text("address")],
      returns: recordOf("Contact"),
      doc: "The person who has this e-mail address, or nil.",
      example: "objectContext contactWithEmailAddress:'ada@brook.example'",
      run: ({ database }, email) => contactWithEmail(database, email) ?? null,
    }),
    method({
      selector: "contactWithFirstname:lastname:emailAddress:createIfNotFound:",
      params: [text("firstname"), text("lastname"), text("address"), param.flag("create")],
      returns: recordOf("Contact"),
      doc: "The person with this e-mail address or name. If there is none: a new one, or nil.",
      run: ({ database }, firstname, lastname, email, creates) => {
        const person = { firstname: firstname || undefined, lastname: lastname || undefined, email };
        return findPerson(database, person) ?? (creates ? createPerson(database, person) : null);
      },
    }),
    method({
      selector: "categoryNamed:forObjectWithClass:createIfNotFound:",
      params: [param.string("name"), param.classObject("class"), param.flag("create")],
      returns: recordOf("Category"),
      doc: "The category of this name for one kind of record. If there is none: a new one, or nil.",
      example: "objectContext categoryNamed:'Client' forObjectWithClass:Contact createIfNotFound:false",
      run: ({ database }, name, owner, creates) => category(database, name, owner.name, creates),
    }),
  ];
}
