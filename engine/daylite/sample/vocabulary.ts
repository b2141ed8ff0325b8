// The sample is the database of Larkspur Studio, a design agency that does not exist. Family names, companies
// and streets are made up; addresses end in .example, and telephone numbers are those kept for fiction.

/** Written as one text, so that the formatter does not give each word a line. */
export function list(text: string): string[] {
  return text.split(/,\s+/);
}

export const STUDIO = "Larkspur Studio";

export const FIRST_NAMES =
  list(`Avery, Mateo, Priya, Jonas, Zoë, Amara, Björn, Clara, Dev, Elif, Felix, Greta,
  Hana, Idris, José, Keiko, Liam, Maëlle, Noor, Oscar, Paloma, Quinn, Renée, Soren, Tomás, Uma, Viktor, Wren,
  Ximena, Yusuf, Anouk, Bruno, Chloé, Dara, Émile, Farah, Gideon, Hugo, Inès, Juniper, Kofi`);

export const LAST_NAMES = list(`Thistlewood, Fernhollow, Quillfeather, Birchwhistle, O'Marrow, Amberleaf,
  Bramblegate, Cloudberry, D'Arbrevert, Elderglen, Foxmantle, Glimmerton, Hazelmere, Inkwater, Jättesjö,
  Kestrelby, Lindenblüte, Mossbarrow, Nettlecombe, O'Puddle, Peñaluna, Ravenmoor, Saltmeadow, Tidewhistle,
  Underbough, Valdeníebla, Willowmere, Yarrowby, Zephyrine, Appleshade, Brightquill, Copperfen, Dewhollow,
  Étoilebrune, Frostwillow, Goldenreed, Heatherwick-Vale, Ironpetal, Juneberry, Kettlebrook, Larchwind,
  Moonwhistle, Nørrelys`);

export const COMPANY_NAMES = list(`Alder & Quill, Bluefern, Copper Kettle, Driftlark, Emberwick, Fableton,
  Glasswren, Harborlark, Ivywhistle, Juniper Hollow, Kitefeather, Lumière Bleue, Mossgate, Northwhistle,
  O'Puddle's, Pebblewing, Quillstone, Redfinch Lane, Saltlantern, Tinderfox, Umberleaf, Vellumbird, Wrenhaven,
  Yarrowgate, Zürisee Nebel`);

/** Each with the last word of such a company's name, and its tagline. */
export const INDUSTRIES = [
  { name: "Food and Drink", word: "Bakery", tagline: "Small batches, baked daily" },
  { name: "Legal", word: "Law", tagline: "Plain advice for growing firms" },
  { name: "Technology", word: "Robotics", tagline: "Machines that lend a hand" },
  { name: "Retail", word: "Outfitters", tagline: "Gear for the long way round" },
  { name: "Health", word: "Clinic", tagline: "Care close to home" },
  { name: "Publishing", word: "Press", tagline: "Books worth keeping" },
  { name: "Hospitality", word: "Hotels", tagline: "Stay a little longer" },
];

export const REGIONS = ["East", "West", "Central", "Europe"];

export const PLACES =
  list(`Toronto|ON|Canada|East, Portland|OR|United States|West, Boston|MA|United States|East,
  Chicago|IL|United States|Central, Montréal|QC|Canada|East, Vancouver|BC|Canada|West,
  Austin|TX|United States|Central, London||United Kingdom|Europe, San José|CA|United States|West,
  Oslo||Norway|Europe, Zürich||Switzerland|Europe, St. John's|NL|Canada|East`).map((place) => {
    const [city = "", state = "", country = "", region = ""] = place.split("|");
    return { city, state: state || undefined, country, region };
  });

export const STREETS = list(`Example Avenue, Sample Street, Lantern Row, Paper Mill Lane, Fable Road,
  Inkwell Crescent, Storybook Way, Placeholder Square`);

export const JOB_TITLES = [
  { title: "Marketing Manager", department: "Marketing" },
  { title: "Owner", department: "Management" },
  { title: "Operations Lead", department: "Operations" },
  { title: "Product Manager", department: "Product" },
  { title: "Office Manager", department: "Administration" },
  { title: "Finance Director", department: "Finance" },
];

/** What the studio sells: the name of such a job, and the product on its estimate. */
export const SERVICES = [
  { job: "Website redesign", product: "Web design day", price: 960 },
  { job: "Brand refresh", product: "Brand workshop", price: 1400 },
  { job: "Online shop", product: "Development day", price: 1100 },
  { job: "Spring campaign", product: "Copywriting day", price: 720 },
  { job: "Annual report", product: "Print layout day", price: 840 },
  { job: "Photo library", product: "Photo shoot", price: 1250 },
  { job: "Care plan", product: "Month of support", price: 349.5 },
];

export const TASK_TITLES =
  list(`Send the proposal, Draft the wireframes, Review the copy, Book a photographer,
  Chase the signed contract, Prepare the kick-off, Choose the typefaces, Test on phones, Send the invoice,
  Collect feedback, Update the estimate, Order print proofs, Write the case study, Check the colour contrast`);

export const MEETINGS = list(`Kick-off, Design review, Check-in call, Workshop, Pitch, Lunch, Handover`);

export const MEETING_PLACES = list(`Studio, Video call, Client's office, Café Fabuleux, Phone`);

export const NOTES = [
  { title: "Call summary", text: "They like the second direction, and want warmer colours." },
  { title: "Budget", text: "Approved for this quarter. Anything more needs the owner's signature." },
  { title: "Preferences", text: "Prefers e-mail to calls, and is away on Fridays." },
  { title: "Feedback", text: "Pleased with the launch.\nAsked about a care plan for next year." },
  { title: "Next steps", text: "Send three examples of similar work, then agree a date." },
];
