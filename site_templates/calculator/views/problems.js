/** What stands in the way of an answer, with the way to each field that it is about. */

import { comparedNames, FLAGS } from "../address.js";
import { html, one } from "../dom.js";
import { boxFor, focusOn } from "../form.js";
import { change, state } from "../state.js";
import { text, words } from "../words.js";
import { button, heading, messageList, note } from "./blocks.js";

/** @typedef {import("../results.js").Failure} Failure */

const LINK = { class: "calc-link" };

/**
 * The engine lists a choice's ids, for the command line; the page has a list to pick from.
 * @param {import("../results.js").Message} problem
 */
const withoutIds = (problem) =>
  problem.key === "input.choice" ? { ...problem, key: "calc.problem.choice" } : problem;

/**
 * The belts that the engine suggests for a code that it does not know, to take with one click.
 * @param {import("../results.js").Message} problem
 */
function nearestBelts({ field, values: { nearest } }) {
  if (field !== "belt" || !Array.isArray(nearest)) return undefined;
  const buttons = nearest.map((belt) => button(belt, () => change({ belt }, "control")));
  return html("p", { class: "calc-actions" }, buttons);
}

/** @param {import("../results.js").Message} problem */
function item(problem) {
  const { field } = problem;
  const box = boxFor(field);
  const known = field && FLAGS[state.job].includes(field);
  if (!known || (!box && state.job === "identify" && !state[field])) return html("li", {}, words(problem));
  const label = text(`field.${field}`);
  if (box)
    return html(
      "li",
      {},
      button(label, () => focusOn(box), LINK),
      " ",
      words(problem),
      nearestBelts(problem),
    );
  const reset =
    state[field] && button(text("calc.problem.reset"), () => change({ [field]: "" }, "control"), LINK);
  return html("li", {}, html("strong", {}, label), ": ", words(problem), " ", reset);
}

/**
 * @param {Failure} failure
 * @returns {import("../screens.js").Screen}
 */
export function problemsView({ error: { kind, problems: given } }) {
  const problems = given.map(withoutIds);
  const flags = FLAGS[state.job];
  const unfinished =
    kind === "input" && problems.every(({ field }) => field && flags.includes(field) && !state[field]);
  const summary = text(`calc.problem.${unfinished ? "incomplete" : kind}`);
  const list = html("ul", { class: "calc-messages" }, problems.map(item));
  const example =
    unfinished &&
    !state.belt &&
    !one("#calc-example").hidden &&
    button(text("calc.example"), () => one("#calc-example").click());
  return {
    name: unfinished ? "unfinished" : "problems",
    summary,
    problems,
    content: [note(unfinished ? "plain" : "bad", heading(summary), list, example)],
  };
}

/**
 * For a link that names a drive which the engine cannot work out.
 * @param {string} name
 * @param {Failure} failure
 */
export function unknownDriveNote(name, { error }) {
  const forget = () => {
    const compare = comparedNames(state).filter((other) => other !== name);
    change({ drive: "", compare: compare.join(",") }, "control");
  };
  const remove = button(text("calc.link.forget"), forget, LINK);
  return note("warn", text("calc.link.drive", { drive: name }), " ", remove, messageList(error.problems));
}
