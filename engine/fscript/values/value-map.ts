import type { Budget } from "../runtime/budget";
import { isEqual } from "./equality";
import type { FSObject } from "./object";
import { FSString } from "./scalars";

export interface Entry<T> {
  readonly key: FSObject;
  readonly value: T;
}

interface Link<T> extends Entry<T> {
  value: T;
  readonly hash: unknown;
  /** The next older entry: of the whole map while it is small, and after that of those with this hash. */
  next: Link<T> | undefined;
}

/** Reports make rows by the thousand, each a dictionary of a few entries, for which a `Map` costs too much. */
const MOST_WITHOUT_INDEX = 12;

/** A map whose keys are compared by `isEqual:`. Dictionaries and sets are built on it. */
export class ValueMap<T> {
  private newest: Link<T> | undefined;
  private index: Map<unknown, Link<T>> | undefined;
  private count = 0;

  /** With a budget, a long search among keys that share a hash counts toward the time limit. */
  constructor(private readonly budget?: Budget) {}

  get size(): number {
    return this.count;
  }

  entry(key: FSObject): Entry<T> | undefined {
    return this.find(key, key.hashKey());
  }

  get(key: FSObject): T | undefined {
    return this.entry(key)?.value;
  }

  /** `get` for a string key, without boxing it. */
  getText(text: string): T | undefined {
    let link = this.chainOf(text);
    while (link && !(link.hash === text && link.key instanceof FSString)) link = link.next;
    return link?.value;
  }

  has(key: FSObject): boolean {
    return this.entry(key) !== undefined;
  }

  /** An equal key that is already there stays. */
  set(key: FSObject, value: T): void {
    const hash = key.hashKey();
    const link = this.find(key, hash);
    if (link) {
      link.value = value;
      return;
    }
    this.startChain(hash, { key, value, hash, next: this.chainOf(hash) });
    if (++this.count > MOST_WITHOUT_INDEX && !this.index) this.buildIndex();
  }

  delete(key: FSObject): void {
    const hash = key.hashKey();
    const link = this.find(key, hash);
    if (!link) return;
    this.count--;
    let previous = this.chainOf(hash);
    while (previous && previous.next !== link) previous = previous.next;
    if (previous) previous.next = link.next;
    else this.startChain(hash, link.next);
  }

  clear(): void {
    this.newest = this.index = undefined;
    this.count = 0;
  }

  /** A snapshot, in the order of insertion but for keys that share a hash. */
  entries(): Entry<T>[] {
    return this.links();
  }

  private links(): Link<T>[] {
    const links: Link<T>[] = [];
    for (const first of this.index ? [...this.index.values()].reverse() : [this.newest]) {
      for (let link = first; link; link = link.next) links.push(link);
    }
    return links.reverse();
  }

  private chainOf(hash: unknown): Link<T> | undefined {
    return this.index ? this.index.get(hash) : this.newest;
  }

  private startChain(hash: unknown, link: Link<T> | undefined): void {
    if (!this.index) this.newest = link;
    else if (link) this.index.set(hash, link);
    else this.index.delete(hash);
  }

  private buildIndex(): void {
    const links = this.links();
    this.newest = undefined;
    this.index = new Map();
    for (const link of links) {
      link.next = this.index.get(link.hash);
      this.index.set(link.hash, link);
    }
  }

  private find(key: FSObject, hash: unknown): Link<T> | undefined {
    for (let link = this.chainOf(hash); link; link = link.next) {
      if (link.key === key) return link;
      this.budget?.spend(1 + key.weight);
      if (link.hash === hash && isEqual(link.key, key)) return link;
    }
    return undefined;
  }
}
