// The index of parts that beltbook/search/index.py writes, and its entries in words.

import { lang, root, say } from "./page.js";
import { normalise, partPage } from "./part-address.js";

/**
 * @typedef {object} Part
 * @property {string} code
 * @property {string} kind
 * @property {string} family
 * @property {string} url Its row in a table.
 * @property {string[]} keys
 * @property {string} [type]
 * @property {string} [form]
 * @property {Record<string, string>} [name] By language, for a kind that has no name of its own.
 * @property {string[]} [sections]
 * @property {number} [size]
 * @property {number} [length]
 * @property {number} [width]
 * @property {number} [grooves]
 * @property {string} [bush]
 * @property {[number, number]} [shafts] What a plain hub can be bored for.
 * @property {boolean} [unsure] The catalogue does not confirm the largest of `shafts`.
 * @property {string} [order] The order code, with `{count}` for the ribs.
 * @property {string} [availability]
 */
/** @typedef {Record<string, string>} Filters */
/**
 * @typedef {object} Index
 * @property {Part[]} parts
 * @property {Record<string, Record<string, string>>} families
 * @property {Record<string, number[]>} bores By bush.
 * @property {Record<string, [amount: number | null, currency: string, stock: number | null]>} prices
 * @property {{kinds: Record<string, Filters>, sections: Record<string, Filters>, roles: Filters}} vocabulary
 * @property {string[]} twoReadings Keys that are also another belt's marking.
 * @property {Record<string, Record<string, string>>} words By language.
 */

/** @type {Record<string, Promise<any> | undefined>} */
const loading = {};
/** @type {Record<string, string>} */
let words = {};

/**
 * @param {string} name
 * @returns {Promise<any>} Nothing if it cannot be had; the next call tries again.
 */
export async function fetchIndex(name) {
  loading[name] ??= fetch(new URL(`assets/search/${name}.json`, root)).then((response) => response.json());
  return loading[name].catch(() => {
    loading[name] = undefined;
  });
}

/** @returns {Promise<Index | undefined>} */
export async function loadParts() {
  const index = await fetchIndex("parts");
  words = index?.words[lang] ?? words;
  return index;
}

/** @param {string | number} value */
export const figure = (value) => String(value).replace(".", say("decimal"));

/**
 * A message that came with the index; empty if there is none.
 * @param {string} key
 * @param {Record<string, string | number>} [values]
 */
export function tell(key, values = {}) {
  return (words[key] ?? "").replace(/\{(\w+)\}/g, (_, name) => {
    const value = values[name];
    return typeof value === "number" ? figure(value) : value;
  });
}

/**
 * A table's own entry: a typed word such as "constructor" finds nothing inherited.
 * @template Value
 * @param {Record<string, Value>} table
 * @param {string} key
 * @returns {Value | undefined}
 */
export const entry = (table, key) => (Object.hasOwn(table, key) ? table[key] : undefined);

/** @param {string} url Relative to the language's root. */
export const address = (url) => new URL(`${lang}/${url}`, root).href;

/** @param {Part} part */
export const pageOf = (part) => address(partPage(part.family, part.code));

/**
 * @param {Part} part
 * @param {Index} index
 */
export function describe(part, index) {
  const [belt, pulley, timing] = [part.kind === "belt", part.kind === "pulley", part.type === "timing"];
  const bores = (part.kind === "bush" && entry(index.bores, part.code)) || [];
  const figures = {
    section: part.sections?.join(", "),
    length: part.length,
    [timing ? "teeth" : "diameter"]: (timing || pulley) && part.size,
    grooves: part.grooves,
    [belt ? "width" : "belt_width"]: timing && part.width,
    bush: pulley && part.bush,
  };
  return [
    part.name?.[lang] ?? tell(`kind.${part.kind}.${part.form ?? part.type ?? "any"}`),
    index.families[part.family]?.[lang],
    ...Object.entries(figures).map(([name, value]) => value && tell(`brief.${name}`, { value })),
    bores.length && tell("brief.bores", { low: Math.min(...bores), high: Math.max(...bores) }),
  ]
    .filter(Boolean)
    .join(" · ");
}

/**
 * @param {Index} index
 * @param {string} code As it is ordered.
 */
export function priceOf(index, code) {
  const [amount = null, currency = "", stock = null] = entry(index.prices, normalise(code)) ?? [];
  return { amount, currency, stock };
}

/** @type {Record<string, Intl.NumberFormat>} */
const currencies = {};

/**
 * @param {number} amount
 * @param {string} currency
 */
export function money(amount, currency) {
  currencies[currency] ??= new Intl.NumberFormat(lang, {
    style: "currency",
    currency,
    maximumFractionDigits: 4,
  });
  return currencies[currency].format(amount);
}

/**
 * Only a price list may say that a part is in stock.
 * @param {Part | undefined} part
 * @param {number | null} stock
 */
export function availability(part, stock) {
  if (stock !== null) return tell(stock > 0 ? "stock.some" : "stock.none", { count: stock });
  return part?.availability ? tell(`stock.${part.availability}`) : "";
}
