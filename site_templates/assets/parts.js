// The parts that a query names or describes, as `find` in beltbook/search answers it.

import { normalise } from "./part-address.js";
import { described } from "./phrases.js";
import { closest, exact } from "./spelling.js";

/** @import { Filters, Index, Part } from "./part-index.js" */
/**
 * @typedef {object} Found
 * @property {Part[]} parts
 * @property {Part[]} suggestions Only if there are no parts.
 * @property {string} [kind] The kind that the query names, where it finds no part.
 * @property {Filters} [unmet] What the query describes, where no part is like that.
 * @property {Filters} [filters] What the query's words stand for, if it is a description.
 */

const LONGEST_QUERY = 100;

/**
 * @param {Index} index
 * @param {string} query
 * @returns {Found}
 */
export function findParts(index, query) {
  const typed = query.slice(0, LONGEST_QUERY);
  if (!normalise(typed)) return { parts: [], suggestions: [] };
  const named = exact(index.parts, typed);
  if (named.length) return { parts: named, suggestions: [] };
  const { parts, filters, understood } = described(index, typed);
  if (parts.length) return { parts, suggestions: [], filters };
  return {
    parts,
    suggestions: closest(index.parts, typed),
    kind: filters.kind,
    unmet: understood ? filters : undefined,
  };
}
