/** What the views of two pulleys offer of layouts: an idler, CAD, and a way out of fixed centres. */

import { driveFlags, driveName, items } from "../address.js";
import { engine } from "../boot.js";
import { data } from "../data.js";
import { html } from "../dom.js";
import { argsFor, change, state } from "../state.js";
import { unitsOf } from "../units.js";
import { button, move, note } from "../views/blocks.js";
import { text, words } from "../words.js";
import { cadButtons } from "./cad.js";

/** @typedef {import("../state.js").State} State */
/** @typedef {import("../results.js").Drive} Drive */

/**
 * The changes that open a layout. A load that came of the example is still an example.
 * @param {State} flags
 * @returns {State}
 */
export function opening(flags) {
  const inches = unitsOf(state).length === "in" && { "length-unit": "in" };
  const example = items(state.example).filter((name) => !["belt", "count"].includes(name));
  return { job: "layout", view: "", belt: "", count: "", ...inches, ...flags, example: example.join(",") };
}

/** @param {Drive} drive */
function verifyArgs(drive) {
  const chosen = state.job === "design" && { ...driveFlags(driveName(drive)), rating: "", diameter: "" };
  return argsFor("verify", { ...state, ...chosen });
}

/**
 * @param {string} label
 * @param {State} args of `verify`
 */
export function idlerButton(label, args) {
  const control = button(label, async () => {
    const flags = await engine.ask("verify-idler", args);
    if (flags.error) control.replaceWith(note("warn", words(flags.error.problems[0])));
    else change(opening({ ...flags, rating: args.rating ?? "" }), "move");
  });
  return control;
}

/** @param {Drive} drive */
export function layoutOffers(drive) {
  const args = verifyArgs(drive);
  if (args["quarter-turn"]) return undefined; // a layout lies in one plane
  const idler = drive.series in data.series && idlerButton(text("editor.action.idler"), args);
  return html("div", { class: "calc-actions" }, idler, cadButtons("verify-cad", args, drive.belt));
}

/** @param {import("../results.js").WayOut} wayOut */
export function wayOutNote(wayOut) {
  const link = move(text("editor.action.way-out"), opening({ ...wayOut.args, rating: "" }));
  return note("good", html("p", {}, words(wayOut.message)), html("p", { class: "calc-actions" }, link));
}
