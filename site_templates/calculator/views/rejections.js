/** The series that have no drive in the list, and why. */

import { data } from "../data.js";
import { html } from "../dom.js";
import { text, words } from "../words.js";
import { groupBy, move } from "./blocks.js";
import { seriesLink, seriesName } from "./links.js";

/** @typedef {import("../results.js").Rejection} Rejection */

/**
 * Each family's name once, with links to its series.
 * @param {Rejection[]} rejected
 * @param {(series: string, label: string) => HTMLElement | false} link
 */
function byFamily(rejected, link) {
  return groupBy(rejected, ({ series }) => data.series[series].family).map((group) => {
    const links = group.map(({ series }) =>
      Object.assign(link(series, data.series[series].name), { ariaLabel: seriesName(series) }),
    );
    return html("p", {}, data.series[group[0].series].family, links);
  });
}

/**
 * Series that were stopped by the same thing share a line. Advice that gives a figure comes first.
 * @param {Rejection[]} rejected
 */
export function rejections(rejected) {
  /** @param {Rejection[]} group */
  const hasFigure = ([{ advice }]) => Number(Object.keys(advice?.values ?? {}).length > 0);
  const groups = groupBy(rejected, ({ reason, advice }) => JSON.stringify([reason, advice]));
  const rows = groups
    .sort((a, b) => hasFigure(b) - hasFigure(a))
    .map((group) => {
      const { reason, advice } = group[0];
      const help = advice && html("strong", {}, words(advice));
      const names = html("dt", { class: "calc-series" }, byFamily(group, seriesLink));
      return html("div", {}, names, html("dd", {}, words(reason), " ", help));
    });
  return html("dl", { class: "calc-rejected" }, rows);
}

/**
 * Below a list of drives: the series that only ranked lower, and, folded away, those that cannot do it.
 * @param {Rejection[]} rejected
 */
export function otherSeries(rejected) {
  const outranked = rejected.filter(({ reason }) => reason.key === "reject.outranked");
  const stopped = rejected.filter((rejection) => !outranked.includes(rejection));
  const links = byFamily(outranked, (series, label) => move(label, { family: series, limit: "" }, {}));
  const intro = html("p", { class: "calc-muted" }, text("calc.list.outranked"));
  const summary = html("summary", {}, text("calc.list.rejected", { count: stopped.length }));
  return html(
    "div",
    { class: "calc-others" },
    outranked.length > 0 && [intro, html("div", { class: "calc-series" }, links)],
    stopped.length > 0 && html("details", {}, summary, rejections(stopped)),
  );
}
