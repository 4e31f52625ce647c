/** What is said of a sketch: in a line under the drawing, and in full below the editor. */

import { html } from "../dom.js";
import { button, isSerious, messageList, note } from "../views/blocks.js";
import { title, verdict } from "../views/figures.js";
import { problemsView } from "../views/problems.js";
import { length, percent, text, words } from "../words.js";
import { EDITED } from "./asking.js";
import { layoutSheet } from "./sheet.js";
import { edit, lastGood } from "./undo.js";

/** @typedef {import("./sketch.js").Sketch} Sketch */
/** @typedef {import("../results.js").Message} Message */

/**
 * The problems that are not the form's. A pulley's value goes by its box's label, not by its key.
 * @param {Sketch} sketch
 */
export function ownProblems({ problems }) {
  return problems
    .filter(({ field }) => !field || EDITED.includes(field))
    .map((problem) => {
      if (problem.key !== "layout.key" || problem.values.name === "side") return problem;
      const name = text(`editor.key.${problem.values.name}`).toLowerCase();
      return { ...problem, values: { ...problem.values, name } };
    });
}

/**
 * @param {Sketch} sketch
 * @param {Message[]} refusals of something that the editor was asked to do
 */
export function inBrief(sketch, refusals = []) {
  const { layout, path } = sketch;
  const problems = ownProblems(sketch);
  const good = lastGood;
  if (problems.length || refusals.length) {
    const back = problems.length > 0 && good && button(text("editor.action.last-good"), () => edit(good));
    return note("bad", messageList([...problems, ...refusals]), back);
  }
  const measured = path && text("editor.path", { length: length(path.length_mm) });
  if (!layout) return measured && note("plain", measured);
  const margin = text("editor.margin", { margin: percent(layout.margin_percent), pulley: layout.governing });
  const word = html("strong", { class: "calc-word" }, verdict(layout));
  const worst = layout.failures[0] ?? layout.warnings.find(isSerious);
  return note(
    !layout.ok ? "bad" : worst ? "warn" : "good",
    html("p", {}, word, " ", `${title(layout)}, ${margin}. ${measured}.`),
    worst && html("p", {}, words(worst)),
  );
}

/**
 * @param {Sketch} sketch
 * @param {import("../state.js").State} values those that it answers
 * @returns {import("../screens.js").Screen}
 */
export function inFull(sketch, values) {
  const { layout, problems } = sketch;
  if (layout) {
    const summary = `${title(layout)}: ${verdict(layout).toLowerCase()}, ${percent(layout.margin_percent)}`;
    return { name: "layout", summary, content: [layoutSheet(sketch, layout, values)] };
  }
  const [first] = ownProblems(sketch);
  const ofForm = problems.filter(({ field }) => field && !EDITED.includes(field));
  const screen = ofForm.length
    ? problemsView({ error: { kind: "input", problems: ofForm } })
    : {
        name: "problems",
        summary: "",
        content: [html("p", { class: "calc-muted" }, text("editor.blocked"))],
      };
  return first ? { ...screen, summary: words(first) } : screen;
}
