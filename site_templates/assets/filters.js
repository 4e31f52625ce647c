// The finder's filters. The rules are those of beltbook/search/filters.py, and a test holds the two together.

import { normalise } from "./part-address.js";
import { entry } from "./part-index.js";

/** @import { Filters, Index, Part } from "./part-index.js" */

export const FILTERS = [
  "kind",
  "type",
  "family",
  "section",
  "size",
  "length",
  "width",
  "grooves",
  "shaft",
  "bush",
];
export const ANY_BUSH = "any";
const SAME_MM = 0.01;

/** @param {string} typed */
export const numberIn = (typed) =>
  typed.trim() ? Number(typed.replace(",", ".").replace(/mm|Ø/gi, "")) : Number.NaN;

/**
 * The two ends of `30..40`, `30..`, `..40`, `30-40` or `32`, as they were typed.
 * @param {string} typed
 */
export function ends(typed) {
  const both = typed.replace(/(\d)[-–](?=\d)/, "$1..").split("..");
  return [both[0].trim(), both[both.length - 1].trim()];
}

/** @type {Map<string, string>} */
const plainNames = new Map();

/** @param {string} name */
function plain(name) {
  if (!plainNames.has(name)) plainNames.set(name, normalise(name));
  return plainNames.get(name);
}

/**
 * One filter as a test of a part. What cannot be read lets nothing through.
 * @param {Index} index
 * @param {string} name
 * @param {string} typed
 * @returns {(part: Part) => boolean}
 */
export function testOf(index, name, typed) {
  if (name === "size" || name === "length" || name === "width" || name === "grooves") {
    const [from, to] = ends(typed);
    const both = [from ? numberIn(from) : 0, to ? numberIn(to) : Number.POSITIVE_INFINITY];
    const [low, high] = [Math.min(...both) - SAME_MM, Math.max(...both) + SAME_MM];
    return (part) => Number(part[name]) >= low && Number(part[name]) <= high;
  }
  if (name === "shaft") {
    const mm = numberIn(typed);
    return ({ shafts, bush }) =>
      shafts
        ? shafts[0] - SAME_MM <= mm && mm <= shafts[1] + SAME_MM
        : Boolean(bush && entry(index.bores, bush)?.some((bore) => Math.abs(bore - mm) <= SAME_MM));
  }
  const wanted = normalise(typed);
  if (name === "section")
    return (part) => Boolean(part.sections?.some((section) => plain(section) === wanted));
  if (name === "bush" && wanted === plain(ANY_BUSH)) return (part) => "bush" in part;
  return (part) => plain(part[/** @type {"kind" | "type" | "family" | "bush"} */ (name)] ?? "") === wanted;
}

/**
 * @param {Index} index
 * @param {Part[]} parts
 * @param {Filters} filters
 */
export function matching(index, parts, filters) {
  const tests = Object.entries(filters).map(([name, typed]) => testOf(index, name, typed));
  const kept = parts.filter((part) => tests.every((test) => test(part)));
  return filters.shaft
    ? [...kept.filter((part) => !part.unsure), ...kept.filter((part) => part.unsure)]
    : kept;
}
