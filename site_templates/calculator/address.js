/** The query string. Its names are public: see docs/calculator.md, and never change one. */

import { UNIT_CHOICES, unitsOf } from "./units.js";

/** @typedef {import("./state.js").State} State */

const SWITCHES = ["no-estimates", "quarter-turn", "intermittent"];
const LOAD = ["power", "torque", "rpm"];
const DUTY = ["application", "motor", "hours", "service-factor", "temperature", "intermittent"];
const MOTOR = ["motor-frame", "max-shaft-load", "driver-shaft"];
const TWO_PULLEYS = ["days", "idler", "quarter-turn", "driven-shaft"];
const SEARCH = [
  "family",
  "form",
  "speed-tolerance",
  "min-pulley",
  "max-pulley",
  "max-width",
  "no-estimates",
  "sort",
  "limit",
];
const PULLEYS = ["driver", "driven", "diameter", "count"];
const SECTION = ["section", "top-width", "pitch", "height"];

/** @type {Record<string, string[]>} the flags that the engine takes for each job */
export const FLAGS = {
  design: [
    ...LOAD,
    "driven-rpm",
    "ratio",
    "centre",
    ...DUTY,
    ...MOTOR,
    ...TWO_PULLEYS,
    "belt-mass",
    ...SEARCH,
  ],
  verify: ["belt", ...PULLEYS, ...LOAD, ...DUTY, ...MOTOR, ...TWO_PULLEYS, "belt-mass", "rating"],
  layout: ["belt", "series", "count", "pulley", ...LOAD, ...DUTY, ...MOTOR, "belt-mass", "rating"],
  identify: ["marking", ...SECTION, "length", "measured", "teeth", ...PULLEYS, "centre"],
  tension: ["belt", ...PULLEYS, "centre", ...LOAD, "condition", "span", "belt-mass", "frequency", "force"],
};

/** @type {Record<string, string[]>} what a belt can be identified from, and the flags of each way */
export const CLUES = {
  marking: ["marking"],
  belt: [...SECTION, "length", "measured", "teeth"],
  pulleys: [...SECTION, "driver", "driven", "diameter", "centre"],
};

const EVERY_JOB = ["units", "length-unit", "project", "example"];
/** @type {Record<string, string[]>} what the page itself keeps for each job */
const PAGE_NAMES = {
  design: ["power-unit", ...EVERY_JOB, "drive", "compare", "view"],
  verify: ["power-unit", ...EVERY_JOB, "view"],
  layout: ["power-unit", ...EVERY_JOB],
  identify: ["from", ...EVERY_JOB],
  tension: ["power-unit", ...EVERY_JOB],
};

/** @type {Record<string, string[]>} the values that the engine does not judge */
const CHOICES = {
  job: Object.keys(FLAGS),
  view: ["compare", "enquiry"],
  from: Object.keys(CLUES),
  units: ["metric", "us"],
  "power-unit": UNIT_CHOICES.power,
  "length-unit": UNIT_CHOICES.length,
};

/** @type {Record<string, string>} names that may repeat, and what joins their values */
const JOINERS = { family: ",", pulley: ";" };

export const INPUTS = [...new Set(Object.values(FLAGS).flat())];
const NAMES = new Set(["job", ...INPUTS, ...Object.values(PAGE_NAMES).flat()]);
/** Added by mail programs and social networks. */
const TRACKERS = /^(utm_.*|.*clid|mc_.id)$/;

/** @param {State} state */
function impliedJob({ pulley, belt, marking }) {
  return (pulley && "layout") || (belt && "verify") || (marking && "identify") || "design";
}

/**
 * What a belt is being identified from: the user's choice, or else what the inputs suggest.
 * @param {State} state
 */
export function clueOf(state) {
  if (state.from) return state.from;
  if (state.marking) return "marking";
  if (state.driver || state.driven) return "pulleys";
  return CLUES.belt.some((flag) => state[flag]) ? "belt" : "marking";
}

/**
 * @param {string} search
 * @returns {{ state: State, ignored: string[] }} `ignored` lists the parts that made no sense
 */
export function readAddress(search) {
  /** @type {State} */
  const state = {};
  const ignored = [];
  for (const [name, given] of new URLSearchParams(search)) {
    const value = given.trim() || (SWITCHES.includes(name) ? "1" : "");
    const understood = NAMES.has(name) && (!value || (CHOICES[name]?.includes(value) ?? true));
    if (understood && name in JOINERS && state[name]) state[name] += JOINERS[name] + value;
    else if (understood && (!state[name] || state[name] === value)) state[name] = value;
    else if (!TRACKERS.test(name)) ignored.push(given ? `${name}=${given}` : name);
  }
  state.job ||= impliedJob(state);
  // Inches that only the centres imply must outlast a change to a job that has no centres.
  if (!state.units && unitsOf(state).length === "in") state["length-unit"] = "in";
  return { state, ignored };
}

/**
 * The query string of a state. Inputs that only another job takes are left out.
 * @param {State} state
 */
export function writeAddress(state) {
  const flags = FLAGS[state.job];
  const names = ["job", ...flags, ...PAGE_NAMES[state.job]].filter((name) => state[name]);
  // An address with no inputs opens the example, so a form that was emptied says so.
  if (!flags.some((flag) => state[flag])) names.push(flags[0]);
  /** @param {string} name */
  const values = (name) => (name === "pulley" ? state.pulley.split(JOINERS.pulley) : [state[name] ?? ""]);
  const query = new URLSearchParams(names.flatMap((name) => values(name).map((value) => [name, value])));
  return `?${query.toString().replaceAll("%2C", ",")}`;
}

/**
 * A drive's name in a link, such as `1200-8M-30_32_64_1`.
 * @param {import("./results.js").Drive} drive
 */
export function driveName({ belt, driver_size, driven_size, count }) {
  return [belt.replaceAll(",", "."), driver_size, driven_size, count].join("_");
}

/**
 * The flags of the drive with this name.
 * @param {string} name
 */
export function driveFlags(name) {
  const [, belt = name, driver = "", driven = "", count = ""] = name.match(/^(.*)_(.*)_(.*)_(.*)$/) ?? [];
  return { belt, driver, driven, count };
}

/** @param {string | undefined} list with commas between its items */
export function items(list) {
  return [...new Set(list?.split(",").map((item) => item.trim()))].filter(Boolean);
}

/** @param {State} state */
export function comparedNames(state) {
  return items(state.compare);
}
