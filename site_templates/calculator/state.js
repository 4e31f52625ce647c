/** What the page shows, kept in step with the address and the browser's history. */

import { FLAGS, INPUTS, items, readAddress, writeAddress } from "./address.js";
import { exampleFor, withoutExample } from "./example.js";

/** @typedef {Record<string, string>} State values by their names in the query string; none is empty */
/**
 * Why the state changed: a key in a field, another control, a move to another view, the
 * browser's history, or a view that shows the change already.
 * @typedef {"typing" | "control" | "move" | "history" | "view"} Cause
 */

/** Two ways to say one thing: giving one takes the others away. */
const ALTERNATIVES = [
  ["power", "torque"],
  ["driven-rpm", "ratio"],
  ["frequency", "force"],
  ["length", "teeth"],
];

/** @type {((cause: Cause) => void)[]} */
const listeners = [];
/** Changes to one input, one after another, make one step of the history. */
let lastEdited = "";
let shownSearch = "";

/** @type {State} */
export let state = {};
/** @type {string[]} the parts of the address that made no sense */
export let ignored = [];

/** @param {State} values */
function withoutBlanks(values) {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value));
}

function load() {
  const address = readAddress(location.search);
  const untouched = !address.ignored.length && !INPUTS.some((name) => name in address.state);
  // The history also remembers the inputs of the other jobs, which the address leaves out.
  const remembered = history.state && writeAddress(history.state) === location.search;
  const example = untouched && exampleFor(address.state.job);
  state = remembered ? history.state : withoutBlanks({ ...example, ...address.state });
  ignored = address.ignored;
  lastEdited = "";
  shownSearch = location.search;
}

/**
 * The state with some values changed; an empty one is removed.
 * @param {State} changes
 */
export function changed(changes) {
  const replaced = ALTERNATIVES.filter((names) => names.some((name) => changes[name])).flat();
  const whole = { ...blank(replaced), ...changes };
  return withoutBlanks({ ...state, ...withoutExample(state, whole), ...whole });
}

/**
 * The changes that remove these values.
 * @param {string[]} names
 * @returns {State}
 */
export function blank(names) {
  return Object.fromEntries(names.map((name) => [name, ""]));
}

/**
 * @param {State} changes
 * @param {Cause} cause
 */
export function change(changes, cause) {
  const edited = cause === "move" ? "" : Object.keys(changes)[0];
  const before = writeAddress(state);
  state = changed(changes);
  ignored = [];
  const address = writeAddress(state);
  const sameStep = address === before || (edited && edited === lastEdited);
  if (address !== before) lastEdited = edited;
  try {
    history[sameStep ? "replaceState" : "pushState"](state, "", address);
  } catch {
    // Safari refuses more than about ten changes a second. The next one catches up.
  }
  shownSearch = location.search;
  for (const listener of listeners) listener(cause);
}

/** @param {(cause: Cause) => void} listener */
export function onChange(listener) {
  listeners.push(listener);
}

/**
 * What the engine is asked for a job.
 * @param {string} job
 * @param {State} values
 */
export function argsFor(job, values) {
  return Object.fromEntries(FLAGS[job].filter((flag) => values[flag]).map((flag) => [flag, values[flag]]));
}

/**
 * Makes a link change the state in place. It stays a real link, to be opened in a new tab.
 * @param {HTMLElement} link
 * @param {() => State} changes
 */
export function moveOnClick(link, changes) {
  const point = () => link.setAttribute("href", writeAddress(changed(changes())));
  point();
  link.addEventListener("pointerenter", point);
  link.addEventListener("focus", point);
  link.addEventListener("click", (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    change(changes(), "move");
  });
  return link;
}

/**
 * The changes that turn to another job, leaving the example behind. The centres that a design is
 * asked for are not those of a drive that exists, so they carry over neither way.
 * @param {string} job
 * @returns {State}
 */
export function turnTo(job) {
  if (job === state.job) return { view: "" };
  const centre = [job, state.job].includes("design") && { centre: "" };
  return { job, view: "", ...blank(items(state.example)), ...centre };
}

/**
 * The changes that turn to another job with a drive in hand. What was measured or rated on an
 * earlier belt does not carry over, and a belt that has just been chosen is a new one. A drive
 * that came of the example is still an example.
 * @param {string} job
 * @param {State} drive its flags
 * @returns {State}
 */
export function takeUp(job, drive) {
  const condition = ["design", "identify"].includes(state.job) ? "new" : "";
  const earlier = blank(["view", "rating", "span", "frequency", "force", "centre", "diameter"]);
  return { job, ...earlier, condition, ...drive, example: state.example ?? "" };
}

load();
addEventListener("popstate", () => {
  // A jump within the page, such as the skip link's, is also a step of the history.
  if (location.search === shownSearch) return;
  load();
  for (const listener of listeners) listener("history");
});
