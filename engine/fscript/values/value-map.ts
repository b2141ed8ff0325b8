import type { Budget } from "../runtime/budget";
import { isEqual } from "./equality";
import type { FSObject } from "./object";

export interface Entry<T> {
  readonly key: FSObject;
  readonly value: T;
}

interface Link<T> extends Entry<T> {
  value: T;
  /** Another key with the same hash. */
  next: Link<T> | undefined;
}

/** A map whose keys are compared by `isEqual:`. Dictionaries and sets are built on it. */
export class ValueMap<T> {
  private readonly chains = new Map<unknown, Link<T>>();
  private count = 0;

  /** With a budget, a long search among keys that share a hash counts toward the time limit. */
  constructor(private readonly budget?: Budget) {}

  get size(): number {
    return this.count;
  }

  entry(key: FSObject): Entry<T> | undefined {
    return this.find(this.chains.get(key.hashKey()), key);
  }

  get(key: FSObject): T | undefined {
    return this.entry(key)?.value;
  }

  /** `get` for a string key, without boxing it. */
  getText(text: string): T | undefined {
    let link = this.chains.get(text);
    while (link?.next && link.key.className !== "NSString") link = link.next;
    return link?.value;
  }

  has(key: FSObject): boolean {
    return this.entry(key) !== undefined;
  }

  /** An equal key that is already there stays. */
  set(key: FSObject, value: T): void {
    const hash = key.hashKey();
    const first = this.chains.get(hash);
    const link = this.find(first, key);
    if (link) {
      link.value = value;
      return;
    }
    this.chains.set(hash, { key, value, next: first });
    this.count++;
  }

  delete(key: FSObject): void {
    const hash = key.hashKey();
    let previous = this.chains.get(hash);
    const link = this.find(previous, key);
    if (!link) return;
    this.count--;
    if (link === previous) {
      if (link.next) this.chains.set(hash, link.next);
      else this.chains.delete(hash);
      return;
    }
    while (previous && previous.next !== link) previous = previous.next;
    if (previous) previous.next = link.next;
  }

  clear(): void {
    this.chains.clear();
    this.count = 0;
  }

  /** A snapshot, mostly in the order of insertion. */
  entries(): Entry<T>[] {
    const entries: Entry<T>[] = [];
    for (const first of this.chains.values()) {
      for (let link: Link<T> | undefined = first; link; link = link.next) entries.push(link);
    }
    return entries;
  }

  private find(first: Link<T> | undefined, key: FSObject): Link<T> | undefined {
    let link = first;
    this.budget?.spend(1 + key.weight);
    for (; link && !isEqual(link.key, key); link = link.next) this.budget?.spend(1 + key.weight);
    return link;
  }
}
