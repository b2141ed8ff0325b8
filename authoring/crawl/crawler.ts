import { loadScenario, type Scenario, type ScenarioRequest } from "../../engine/daylite/scenario";
import { renderAction, type Failure, type Rendering, type RunSettings } from "../../engine/report";
import type { Place } from "../../engine/text/source-file";
import { startOf } from "../../engine/text/text-file";
import { actionNamed, type Wrapper } from "../../engine/wrapper/wrapper";
import type { Argument } from "../../preview/protocol/panel-messages";
import type { Call } from "../../preview/supervision/calls";
import { linksIn, type PageLink } from "./page-links";

export interface Address {
  readonly name: string;
  readonly arguments: readonly Argument[];
}

export interface PlacedLink extends PageLink {
  /** The tag that wrote it. */
  readonly place: Place;
}

export interface Page {
  readonly action: string;
  /** Such as `people?keywordID=3`. */
  readonly label: string;
  /** Empty after a failure. */
  readonly html: string;
  readonly failure?: Failure;
  readonly links: readonly PlacedLink[];
}

export interface CrawlOptions {
  readonly wrapper: Wrapper;
  readonly scenario: ScenarioRequest;
  readonly settings: RunSettings;
  /** Links to an action are no longer followed once it has this many pages. */
  readonly pagesPerAction: number;
  readonly follows?: (link: PageLink) => boolean;
  readonly call: Call;
}

/** The pages on the way to another that wrote to the database, in order. */
type Writers = readonly Address[];

/** One line, and the same for every spelling of an address. */
export function labelOf({ name, arguments: given }: Address): string {
  const plain = (text: string): string => text.replace(/[%&=?#\s\p{Cc}]/gu, encodeURIComponent);
  const query = given.map((argument) => `${plain(argument.name)}=${plain(argument.value)}`).join("&");
  return plain(name.normalize()) + (query === "" ? "" : `?${query}`);
}

/**
 * Renders pages and follows their links, nearest first. Each page sees the database as a reader would who
 * went straight to it: with what the pages on the way wrote, and with nothing that any other wrote.
 */
export class Crawler {
  /** By label, in the order in which they were reached. */
  readonly pages = new Map<string, Page>();
  /** Labels of the addresses that lay past the limit. */
  readonly unfollowed = new Set<string>();
  private readonly counts = new Map<string, number>();
  private loaded: { readonly scenario: Scenario; writers: Writers };

  /** @throws what `loadScenario` throws. */
  constructor(private readonly options: CrawlOptions) {
    this.loaded = { scenario: loadScenario(options.scenario), writers: [] };
  }

  get scenario(): Scenario {
    return this.loaded.scenario;
  }

  hasReached(action: string): boolean {
    return this.counts.has(action.normalize());
  }

  crawlFrom(start: Address): void {
    const { wrapper, pagesPerAction, follows, call } = this.options;
    const queue: { address: Address; writers: Writers; isUncertain?: boolean }[] = [
      { address: start, writers: [] },
    ];
    for (const { address, writers, isUncertain } of queue) {
      const label = labelOf(address);
      const action = address.name.normalize();
      const count = this.counts.get(action) ?? 0;
      if (call.interrupted()) return;
      if (this.pages.has(label)) continue;
      if (count >= pagesPerAction && address !== start) {
        this.unfollowed.add(label);
        continue;
      }

      call.progress({ label, fraction: this.pages.size / (this.pages.size + queue.length) });
      const page = { action, label, ...this.visit(address, writers) };
      // The script that holds the link would have added the argument.
      if (isUncertain && page.failure?.undefinedName !== undefined) continue;
      this.pages.set(label, page);
      this.counts.set(action, count + 1);
      for (const link of page.links) {
        if (link.kind !== "action" || !actionNamed(wrapper, link.name) || follows?.(link) === false) continue;
        queue.push({ address: link, writers: this.loaded.writers, isUncertain: link.use === "uncertain" });
      }
    }
  }

  private visit(address: Address, writers: Writers): Pick<Page, "html" | "failure" | "links"> {
    const present = this.loaded.writers;
    if (present.length !== writers.length || present.some((writer, at) => writer !== writers[at])) {
      this.loaded = { scenario: loadScenario(this.options.scenario), writers: [] };
      for (const writer of writers) this.render(writer);
    }
    const { output = "", failure, observation } = this.render(address);

    // Both lists are in the order of the page.
    const pieces = observation?.segments.filter(({ kind }) => kind !== "pass") ?? [];
    let at = 0;
    const links = linksIn(output).map((link): PlacedLink => {
      const start = output.indexOf("dlreport:", link.span.start);
      while ((pieces[at]?.outputEnd ?? Infinity) <= start) at++;
      const { file, span } =
        pieces[at] ?? startOf(actionNamed(this.options.wrapper, address.name)?.path ?? "");
      return { ...link, place: { file, span } };
    });
    return { html: output, failure, links };
  }

  private render(address: Address): Rendering {
    const { wrapper, settings, scenario, call } = this.options;
    const rendering = renderAction(
      {
        ...settings,
        files: scenario.files,
        scenario: this.scenario,
        arguments: new Map(address.arguments.map(({ name, value }) => [name, value])),
        observe: true,
        interrupted: call.interrupted,
      },
      wrapper,
      address.name,
    );
    const { events = [], truncated } = rendering.observation ?? {};
    if (truncated || events.some(({ kind }) => kind === "write"))
      this.loaded.writers = [...this.loaded.writers, address];
    return rendering;
  }
}
