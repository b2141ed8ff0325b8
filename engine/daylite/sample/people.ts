import { ADDRESS_TYPES } from "../model/entities/people";
import type { Cells } from "../store/cell";
import type { PickLists } from "./pick-lists";
import { nth, type Seeder } from "./seeder";
import { COMPANY_NAMES, FIRST_NAMES, INDUSTRIES, JOB_TITLES, LAST_NAMES, list } from "./vocabulary";
import { PLACES, REGIONS, STREETS, STUDIO } from "./vocabulary";

export interface Company {
  readonly id: number;
  /** Without its line of business, to name its projects by. */
  readonly shortName: string;
  readonly domain: string;
  readonly place: (typeof PLACES)[number];
  readonly ownerID: number;
  readonly people: number[];
}

const STAFF_TITLES = list("Studio Director, Account Manager, Lead Designer, Developer, Bookkeeper");
const OLDEST = 900;

/** Adds users, companies and people, with their addresses. */
export class PeopleSeeder {
  /** The active users. The first is logged in. */
  readonly users: number[] = [];
  /** The studio's clients, without the studio. */
  readonly companies: Company[] = [];
  private people = 0;
  private readonly slugs = new Map<string, string>();

  constructor(
    private readonly seeder: Seeder,
    private readonly lists: PickLists,
  ) {}

  addStudio(): void {
    const { seeder, lists } = this;
    const stamps = { ...seeder.stamps(OLDEST, 1), categoryID: lists.staffCategories[0] };
    const id = seeder.add("Organization", {
      name: STUDIO,
      tagline: "Design for small, stubborn firms",
      ...stamps,
    });
    const studio = {
      id,
      shortName: STUDIO,
      domain: "larkspur.example",
      place: nth(PLACES, 0),
      ownerID: 1,
      people: [],
    };
    this.addCompanyAddresses(studio);
    const teams = seeder.addNamed("Team", ["Sales", "Design"]);
    STAFF_TITLES.forEach((title, index) => {
      const contactID = this.addPerson(studio, [], { title, department: "Studio" });
      seeder.update("Contact", contactID, stamps);
      const active = Number(index < STAFF_TITLES.length - 1);
      const userID = seeder.add("User", { username: this.slug(nth(FIRST_NAMES, index)), active, contactID });
      if (!active) return;
      this.users.push(userID);
      seeder.add("TeamUserJoin", { teamID: teams[index >> 1], userID });
    });
  }

  addCompany(keywords: readonly number[]): void {
    const { seeder, lists } = this;
    const index = this.companies.length;
    // The lists' lengths share no factor, so a name comes round again only after every pair is used.
    const round = Math.floor(index / (COMPANY_NAMES.length * INDUSTRIES.length));
    const industry = nth(INDUSTRIES, index);
    const shortName = nth(COMPANY_NAMES, index);
    const name = `${shortName} ${industry.word}${round === 0 ? "" : ` No. ${round + 1}`}`;
    const place = seeder.favour(PLACES);
    const ownerID = seeder.favour(this.users);
    const id = seeder.add("Organization", {
      name,
      tagline: seeder.maybe(0.7, industry.tagline),
      industryTypeID: nth(lists.industries, index),
      organizationTypeID: seeder.maybe(0.8, seeder.favour(lists.organizationTypes)),
      regionTypeID: lists.regions[REGIONS.indexOf(place.region)],
      categoryID: seeder.maybe(0.92, seeder.favour(lists.clientCategories)),
      details: seeder.maybe(0.3, "Found us through a former client."),
      extra7: seeder.maybe(0.6, `AC-${1000 + index}`),
      ...seeder.stamps(seeder.between(200, OLDEST), ownerID),
    });
    const company = { id, shortName, domain: `${this.slug(name)}.example`, place, ownerID, people: [] };
    this.addCompanyAddresses(company);
    for (const keywordID of keywords)
      seeder.add("KeywordOrganizationJoin", { keywordID, organizationID: id });
    this.companies.push(company);
  }

  addPerson(company: Company | undefined, keywords: readonly number[], job?: Cells): number {
    const { seeder, lists } = this;
    const index = this.people++;
    const [firstname, lastname] = [nth(FIRST_NAMES, index), nth(LAST_NAMES, index)];
    const contactID = seeder.database.table("Contact").nextID;
    const owner = { contactID };
    // Staff have every address, since reports print the current user's.
    const has = (probability: number): boolean => seeder.chance(probability) || job !== undefined;
    const round = Math.floor(index / (FIRST_NAMES.length * LAST_NAMES.length)) || "";
    const email = `${this.slug(firstname)}.${this.slug(lastname)}${round}@${company?.domain ?? "mail.example"}`;
    seeder.add("Contact", {
      firstname,
      lastname,
      prefix: seeder.maybe(0.05, "Dr."),
      suffix: seeder.maybe(0.02, "Jr."),
      nickname: seeder.maybe(0.06, firstname.slice(0, 3)),
      birthday: seeder.maybe(0.4, seeder.day(-seeder.between(8500, 23000))),
      anniversary: seeder.maybe(0.1, seeder.day(-seeder.between(400, 7000))),
      details: seeder.maybe(0.15, "Met at the spring design fair."),
      categoryID: seeder.maybe(0.88, seeder.favour(lists.clientCategories)),
      defaultEmailAddressID: has(0.9)
        ? this.addElectronicAddress(email, ADDRESS_TYPES.email, owner)
        : undefined,
      defaultGeoAddressID: has(0.85)
        ? this.addGeoAddress(company?.place ?? seeder.pick(PLACES), owner)
        : undefined,
      defaultPhoneID: has(0.75) ? this.addPhone(owner) : undefined,
      defaultOrganizationID: company?.id,
      // Many are recent, so that a chart of the last few months has something on most days.
      ...seeder.stamps(
        1 + Math.floor(seeder.random() ** 2.5 * OLDEST),
        company?.ownerID ?? seeder.pick(this.users),
      ),
    });
    if (company) {
      const { title, department } = job ?? seeder.favour(JOB_TITLES);
      seeder.add("Role", {
        contactID,
        organizationID: company.id,
        roleTypeID: lists.roleTypes[0],
        title,
        department,
      });
      company.people.push(contactID);
    }
    for (const keywordID of keywords) seeder.add("ContactKeywordJoin", { contactID, keywordID });
    return contactID;
  }

  private addCompanyAddresses({ id, domain, place }: Company): void {
    const owner = { organizationID: id };
    this.seeder.update("Organization", id, {
      defaultEmailAddressID: this.addElectronicAddress(`hello@${domain}`, ADDRESS_TYPES.email, owner),
      defaultGeoAddressID: this.addGeoAddress(place, owner),
      defaultPhoneID: this.seeder.chance(0.9) ? this.addPhone(owner) : undefined,
    });
    this.addElectronicAddress(`https://${domain}`, ADDRESS_TYPES.web, owner);
  }

  private addElectronicAddress(url: string, type: number, owner: Cells): number {
    return this.seeder.add("ElectronicAddress", { url, type, labelID: this.lists.labels[0], ...owner });
  }

  private addGeoAddress({ city, state, country }: Company["place"], owner: Cells): number {
    const { seeder } = this;
    const street = `${seeder.between(1, 240)} ${seeder.pick(STREETS)}`;
    const postalCode = String(seeder.between(10000, 99999));
    return seeder.add("GeoAddress", {
      street,
      city,
      state,
      postalCode,
      country,
      labelID: this.lists.labels[0],
      ...owner,
    });
  }

  private addPhone(owner: Cells): number {
    const { seeder } = this;
    const number = `(${seeder.between(201, 989)}) 555-0${seeder.between(100, 199)}`;
    return seeder.add("Phone", { number, labelID: seeder.favour(this.lists.labels), ...owner });
  }

  /** `zoe` for Zoë. */
  private slug(name: string): string {
    let slug = this.slugs.get(name);
    if (slug === undefined) {
      slug = name
        .normalize("NFD")
        .toLowerCase()
        .replace("ø", "o")
        .replace(/[^a-z\d]/g, "");
      this.slugs.set(name, slug);
    }
    return slug;
  }
}
