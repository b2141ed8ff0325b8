/** Enough to meet an action's odd cases, and few enough for its snapshots to be read. */
export const TESTED_PAGES_PER_ACTION = 20;

/** A client may click any link, so an export follows many more. */
export const EXPORTED_PAGES_PER_ACTION = 500;
