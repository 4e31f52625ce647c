/** Puts messages and figures into words, by the rules of `beltbook.messages`. */

import { data } from "./data.js";
import { number } from "./numbers.js";
import { lang } from "./site.js";
import { state } from "./state.js";
import { isUs, MEASURED, shownUnit, unitsOf } from "./units.js";

/** @typedef {import("./results.js").Message} Message */

const PLACEHOLDER = /\{(\w+)(?::(\d))?\}/g;
const BEFORE_UNIT = /(\d) (?=(?:%|mm|in|N|lbf|kW|CV|hp|Hz|h|rpm|giri|m\/s|kg|°[CF])(?!\p{L}))/gu;

let chosen = { state, units: unitsOf(state) };

/** Every figure of an answer asks for them. */
function units() {
  if (chosen.state !== state) chosen = { state, units: unitsOf(state) };
  return chosen.units;
}

/**
 * @param {any} value
 * @param {number} decimals
 * @returns {string}
 */
function word(value, decimals) {
  if (typeof value === "number") return number(value, decimals);
  if (Array.isArray(value)) {
    const numeric = value.some((item) => typeof item === "number");
    return value.map((item) => word(item, decimals)).join(numeric ? "; " : ", ");
  }
  if (value && typeof value === "object") return "key" in value ? words(value) : value[lang];
  return String(value);
}

/**
 * A metric figure's digits in the user's unit.
 * @param {number} value
 * @param {string} metric
 * @param {number} decimals of the metric figure, at most
 */
export function digitsIn(value, metric, decimals) {
  const unit = shownUnit(metric, units());
  const shown = value * unit.factor + unit.offset;
  const isLargeForce = metric === "N" && unit.name !== metric && shown >= 100;
  return number(shown, isLargeForce ? 0 : Math.max(0, Math.min(decimals + unit.decimals, unit.most)));
}

/** @param {string} metric */
export const unitFor = (metric) => (metric === "rpm" ? text("unit.rpm") : shownUnit(metric, units()).name);

/**
 * The text of a key, with its values filled in. A figure that a unit follows is in the user's units.
 * @param {string} key
 * @param {Record<string, unknown>} values
 * @returns {string}
 */
export function text(key, values = {}) {
  const template = data.messages[key];
  if (template === undefined) console.error(`No message has the key ${key}`);
  /** @type {(value: unknown, metric: string, decimals: number) => string} */
  const figure = (value, metric, decimals) =>
    [value]
      .flat()
      .map((item) => digitsIn(Number(item), metric, decimals))
      .join("; ");
  /** @type {(phrase: string, figures: string, metric: string) => string} */
  const inUnits = (phrase, figures, metric) => {
    const given = [...figures.matchAll(PLACEHOLDER)].flatMap(([, name]) => values[name]);
    if (given.some((value) => typeof value !== "number")) return phrase;
    const filled = phrase.replace(PLACEHOLDER, (_, name, decimals) =>
      figure(values[name], metric, Number(decimals ?? 2)),
    );
    return filled.slice(0, -metric.length) + unitFor(metric);
  };
  return (template ?? key)
    .replaceAll("{unit}", () => String(values.unit ?? ""))
    .replace(MEASURED, inUnits)
    .replace(PLACEHOLDER, (_, name, decimals) => word(values[name], Number(decimals ?? 2)));
}

/**
 * A message, in which no figure parts from its unit at the end of a line.
 * @param {Message} message
 */
export function words({ key, values }) {
  return text(key, values).replace(BEFORE_UNIT, "$1\u00a0");
}

/** @param {string} phrase */
export function capitalised(phrase) {
  return phrase.charAt(0).toUpperCase() + phrase.slice(1);
}

/**
 * A metric figure in the user's unit. The two never part at the end of a line.
 * @param {number} value
 * @param {string} metric
 * @param {number} decimals
 */
export function quantity(value, metric, decimals = 1) {
  const gap = ["", "°", "%"].includes(metric) ? "" : "\u00a0";
  return digitsIn(value, metric, decimals) + gap + unitFor(metric);
}

/**
 * Two figures with one unit, as a range or as a pair.
 * @param {[number, number]} values
 * @param {string} metric
 * @param {number} decimals
 */
export function twoOf([first, second], metric, decimals, between = "\u00a0/\u00a0") {
  return digitsIn(first, metric, decimals) + between + quantity(second, metric, decimals);
}

/**
 * A thousandth of an inch matters only on small parts.
 * @param {number} mm
 */
export const lengthDecimals = (mm) => (mm >= 50 && isUs(units()) ? 0 : 1);

/** @param {number} mm */
export const length = (mm) => quantity(mm, "mm", lengthDecimals(mm));

/** @param {number} kw */
export const power = (kw) => quantity(kw, "kW", kw < 1 ? 3 : 2);

/** @param {number} newtons */
export const force = (newtons) => quantity(newtons, "N", newtons < 100 ? 1 : 0);

/**
 * With its sign; a shortfall too small to show is still a shortfall.
 * @param {number} value
 */
export function percent(value) {
  const size = quantity(Math.abs(value), "%", Math.abs(value) < 10 ? 1 : 0);
  return value === 0 ? size : (value < 0 ? "−" : "+") + size;
}

export const editionName = () => text("calc.drive.edition", data);
