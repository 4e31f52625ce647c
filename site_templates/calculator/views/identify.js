/** Which belt this is: how the clues were read, the listed belts that suit, and the line to order. */

import { html } from "../dom.js";
import { number } from "../numbers.js";
import { state, takeUp } from "../state.js";
import { capitalised, length, text, words } from "../words.js";
import { facts, heading, messageList, move, note } from "./blocks.js";
import { partLink, seriesName } from "./links.js";
import { quoteButton } from "./quote.js";

/** @typedef {import("../results.js").Identification} Identification */
/** @typedef {import("../results.js").Match} Match */

/**
 * With the pulleys as they were given, if the engine names none.
 * @param {Record<string, string>} flags
 */
const toTension = (flags) => takeUp("tension", { count: state.count ?? "", ...flags });

/** @param {number} mm */
function difference(mm) {
  if (Math.abs(mm) < 0.05) return text("calc.identify.no_difference");
  return (mm < 0 ? "−" : "+") + length(Math.abs(mm));
}

/** @param {import("../results.js").Reading} reading */
function lengths({ teeth, inside_mm, datum_mm, outside_mm }) {
  /** @type {[string, string | false][]} */
  const known = Object.entries({ inside_mm, datum_mm, outside_mm }).map(([name, mm]) => [
    text(`calc.identify.${name}`),
    mm !== null && length(Math.round(mm)),
  ]);
  return facts([...known, [text("calc.figure.teeth"), teeth !== null && number(teeth, 0)]], "calc-key-facts");
}

/** @param {Match} match */
function card(match) {
  const { belt, family, fit, centre_mm } = match;
  const label = text("calc.identify.tension_named", { belt });
  return html(
    "li",
    { class: "calc-card calc-match", "data-match": belt },
    html(
      "header",
      {},
      html("h3", {}, partLink({ code: match.order_code, catalog_code: belt, table: `${family}/` })),
      html("span", { class: "calc-muted" }, seriesName(match.series)),
      html("span", { class: "calc-badge", "data-fit": fit }, text(`fit.${fit}`)),
    ),
    facts(
      [
        [text("calc.figure.length"), length(match.length_mm)],
        [text("calc.identify.difference"), difference(match.difference_mm)],
        [text("calc.identify.centre"), centre_mm !== null && length(centre_mm)],
      ],
      "calc-key-facts",
    ),
    messageList(match.notes),
    move(text("calc.identify.tension"), toTension(match.tension), {
      class: "calc-link",
      "aria-label": label,
    }),
  );
}

/** @param {Identification} identification */
function orderLine({ order, matches: [best], tension }) {
  const primary = { class: "calc-button calc-primary", id: "calc-to-tension" };
  const ordered = order && best && move(text("calc.action.tension"), toTension(best.tension), primary);
  // A belt that is not sold here can still be tensioned, and is not a new one.
  const own =
    tension &&
    (!ordered || tension.belt !== best.tension.belt) &&
    move(text("calc.identify.tension_named", tension), { ...toTension(tension), condition: "" });
  if (!ordered) return own && html("p", { class: "calc-actions" }, own);
  return html(
    "div",
    { class: "calc-order" },
    html(
      "p",
      {},
      text("calc.identify.order"),
      " ",
      html("strong", { class: "calc-big", "data-order": true }, order),
    ),
    html(
      "p",
      { class: "calc-actions" },
      ordered,
      own,
      quoteButton([{ code: best.order_code, quantity: best.quantity }]),
    ),
  );
}

/**
 * @param {Identification} identification
 * @returns {import("../screens.js").Screen}
 */
export function identifyView(identification) {
  const { reading, matches, misfits, notes, order } = identification;
  const open = !order && matches.length > 0;
  const standing = text(open ? "calc.identify.open" : "calc.identify.none");
  /** @param {string} label */
  const lead = (label) => html("strong", { class: "calc-tone" }, label);
  return {
    name: "identify",
    summary: order ? `${text("calc.identify.order")} ${order}` : standing,
    content: [
      heading(capitalised(words(reading.description))),
      lengths(reading),
      notes.length > 0 && note(open ? "warn" : "plain", open && lead(standing), messageList(notes)),
      matches.length > 0 && html("ol", { class: "calc-solutions" }, matches.map(card)),
      misfits.length > 0 &&
        note(matches.length ? "plain" : "bad", !matches.length && lead(standing), messageList(misfits)),
      orderLine(identification),
    ],
  };
}
