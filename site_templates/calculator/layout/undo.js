/** The layouts that this tab has held: to undo, to redo, and the last one that a belt could follow. */

import { change, onChange, state } from "../state.js";
import { EDITED } from "./asking.js";

/** @typedef {import("../state.js").State} State */

const STORAGE_KEY = `beltbook last good layout ${new URL("..", import.meta.url)}`;

/** @param {State} values */
const layoutIn = (values) => Object.fromEntries(EDITED.map((name) => [name, values[name] ?? ""]));
/** @type {(one: State, other: State) => boolean} */
const same = (one, other) => EDITED.every((name) => one[name] === other[name]);

/** @type {Record<"undo" | "redo", State[]>} */
const stacks = { undo: [], redo: [] };
let present = layoutIn(state.job === "layout" ? state : {});
let run = "";
let runGoesOn = false;

/** @type {State | null} */
export let lastGood = null;
try {
  lastGood = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "null");
} catch {
  // Storage is blocked: it lasts until the page is left.
}

/** @param {State} values */
export function keepAsGood(values) {
  lastGood = layoutIn(values);
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(lastGood));
  } catch {
    // As above.
  }
}

/**
 * @param {State} changes
 * @param {string} [name] edits of one name in a row, such as the keys typed in a box, are one step
 * @param {"control" | "typing"} cause
 */
export function edit(changes, name = "", cause = "control") {
  runGoesOn = !!name && name === run;
  change(changes, cause);
  [run, runGoesOn] = [name, false];
}

/** @param {"undo" | "redo"} way */
export const canStep = (way) => stacks[way].length > 0;

/** @param {"undo" | "redo"} way */
export function step(way) {
  const other = stacks[way].pop();
  if (!other) return;
  stacks[way === "undo" ? "redo" : "undo"].push(present);
  present = other;
  edit(other);
}

onChange(() => {
  const next = layoutIn(state);
  if (state.job !== "layout" || same(next, present)) return;
  if (present.pulley && !runGoesOn) stacks.undo.push(present);
  [present, stacks.redo, run] = [next, [], ""];
});
