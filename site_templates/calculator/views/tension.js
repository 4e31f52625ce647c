/** How tight to set a belt, and the verdict on a measured force or frequency. */

import { html } from "../dom.js";
import { boxFor, focusOn } from "../form.js";
import { knownBelt } from "../form-context.js";
import { HIGHEST_HZ, LOWEST_HZ } from "../meter/pitch.js";
import { state } from "../state.js";
import { force, length, quantity, text } from "../words.js";
import { button, gradeBadge, heading, messageList, note, warningNotes } from "./blocks.js";
import { tensionCard } from "./card.js";
import { deflectionDrawing } from "./drawing.js";
import { title } from "./figures.js";
import { forceAim, frequencyAim, frequencyGrade, installationSection } from "./installation.js";
import { seriesLink } from "./links.js";
import { shareButtons } from "./report.js";

/** @typedef {import("../results.js").Tensioning} Tensioning */
/** @typedef {import("./installation.js").Aim} Aim */

/** These notes can wait for the foot of the page. Any other bears on the setting, and stands beside it. */
const SMALL_PRINT =
  /^install\.(stiffness|grade|no-mass|mass-estimated|no-alignment|no-take-up|take-up-estimated)$/;

/**
 * @param {string} name
 * @param {string | false | null | undefined | 0} value
 * @param {import("../dom.js").Child | import("../dom.js").Child[]} detail
 */
function target(name, value, detail) {
  const figure = html(
    "dd",
    { class: value ? "calc-big" : "calc-unknown" },
    value || text("calc.tension.no_setting"),
  );
  const label = html("dt", {}, text(`calc.figure.${name}`));
  return html("div", { "data-target": name }, label, figure, html("dd", { class: "calc-muted" }, detail));
}

/** @param {Tensioning} tensioning */
function targets({ installation, condition }) {
  const setting = installation[condition];
  const massBox = setting && boxFor("belt-mass");
  const weigh =
    massBox && button(text("calc.tension.need_mass"), () => focusOn(massBox), { class: "calc-link" });
  const [push, pitch] = [setting && forceAim(setting), setting && frequencyAim(setting)];
  /** @type {(aim: Aim, grade: string | null) => import("../dom.js").Child[]} */
  const inside = (aim, grade) => [text("calc.tension.aim", aim), " ", gradeBadge(grade)];
  const span = text("calc.tension.over_span", { span: length(installation.span_mm) });
  return html(
    "dl",
    { class: "calc-targets" },
    target("test_force", push?.range, push && inside(push, installation.grade)),
    target("deflection", length(installation.deflection_mm), span),
    target("frequency", pitch?.range, pitch ? inside(pitch, frequencyGrade(installation)) : weigh),
  );
}

/**
 * A mass or span typed for another belt would give a wrong target, and both fields are folded away.
 * @param {import("../results.js").Installation} installation
 */
function ownFigures({ mass_kg_m, span_mm }) {
  const mass = state["belt-mass"] && mass_kg_m && quantity(mass_kg_m, "kg/m", 4);
  const figures = [mass, state.span && length(span_mm)].filter(Boolean).join("; ");
  return figures !== "" && note("plain", text("calc.tension.own_figures", { figures }));
}

/**
 * A bar whose middle third is the right range, with a needle at the reading.
 * @param {number} reading
 * @param {Aim} aim
 */
function gauge(reading, { low, high }) {
  const place = Math.min(0.99, Math.max(0.01, (1 + (reading - low) / (high - low || 1)) / 3));
  const zones = ["slack", "right", "tight"].map((zone) => html("span", {}, text(`verdict.${zone}`)));
  return html("div", { class: "calc-gauge", style: `--place: ${place}`, "aria-hidden": "true" }, zones);
}

/**
 * What was measured, if anything, and what it is held against.
 * @param {Tensioning} tensioning
 */
function measured({ installation, condition, frequency_hz: hz, force_n: newtons }) {
  const setting = installation[condition];
  if (newtons) return { value: newtons, shown: force(newtons), aim: setting && forceAim(setting) };
  return hz ? { value: hz, shown: quantity(hz, "Hz"), aim: setting && frequencyAim(setting) } : undefined;
}

/**
 * @param {Tensioning} tensioning
 * @param {import("../results.js").Message[]} doubts about the reading
 */
function judgement(tensioning, doubts) {
  const { installation, condition, verdict } = tensioning;
  const wanted = installation[condition]?.frequency_hz;
  const unhearable = wanted && (wanted < LOWEST_HZ || wanted > HIGHEST_HZ);
  const caution = !!unhearable && note("warn", text("calc.tension.out_of_range"));
  const reading = measured(tensioning);
  if (!reading) return [caution];
  const figure = html("strong", { class: "calc-big" }, reading.shown);
  const { aim } = reading;
  if (!verdict || !aim) return [note("plain", html("p", {}, figure), text("calc.tension.no_verdict"))];
  const word = html(
    "strong",
    { class: "calc-big calc-word", "data-verdict": verdict },
    text(`verdict.${verdict}`),
  );
  const help = html("p", {}, text("calc.tension.range", aim), " ", text(`calc.tension.${verdict}_help`));
  const tone = verdict === "right" && !doubts.length ? "good" : "warn";
  const head = html("p", { class: "calc-reading" }, figure, word);
  return [caution, note(tone, head, gauge(reading.value, aim), doubts.length ? messageList(doubts) : help)];
}

/** @param {Tensioning} tensioning */
function summary(tensioning) {
  const { installation, condition, verdict } = tensioning;
  if (verdict) return `${measured(tensioning)?.shown}: ${text(`verdict.${verdict}`).toLowerCase()}`;
  const setting = installation[condition];
  return [
    setting && forceAim(setting).range,
    length(installation.deflection_mm),
    setting && frequencyAim(setting)?.range,
  ]
    .filter(Boolean)
    .join(" · ");
}

/**
 * @param {Tensioning} tensioning
 * @param {Tensioning} judged the same, with a verdict on what was measured
 * @returns {import("../screens.js").Screen}
 */
export function tensionView(tensioning, judged) {
  const { installation, condition, series, warnings } = tensioning;
  const name = title({ ...tensioning, form: knownBelt()?.form ?? "single" });
  const smallPrint = installation.notes.filter(({ key }) => SMALL_PRINT.test(key));
  const notes = installation.notes.filter((said) => !smallPrint.includes(said));
  const doubts = judged.installation.notes.filter(
    ({ key }) => !installation.notes.some((said) => said.key === key),
  );
  if (judged.confirm) doubts.unshift(judged.confirm);
  const setting = installation[condition];
  const push = setting && forceAim(setting);
  const figures = { span: length(installation.span_mm), deflection: length(installation.deflection_mm) };
  const centres = `${text("calc.figure.centre")} ${length(tensioning.centre_mm)}`;
  const link = seriesLink(series);
  const about = html("span", {}, link, link && " · ", `${text(`calc.drive.${condition}`)} · ${centres}`);
  const how =
    push &&
    html("p", {}, text("calc.tension.how", { ...figures, range: push.range.replace("–", "–\u2060") }));
  return {
    name: "tension",
    summary: summary(judged),
    content: [
      html("header", {}, heading(name), about),
      ...warningNotes(warnings),
      targets(tensioning),
      notes.length > 0 && note("plain", messageList(notes)),
      ownFigures(installation),
      push &&
        html(
          "div",
          { class: "calc-halves calc-overview" },
          deflectionDrawing(installation, push.target),
          how,
        ),
    ],
    verdict: judgement(judged, doubts),
    after: [
      html("p", { class: "calc-actions" }, shareButtons(text("calc.action.card"))),
      installationSection({ ...installation, notes: smallPrint }, series),
      tensionCard(name, installation, [...warnings, ...notes]),
    ],
  };
}
