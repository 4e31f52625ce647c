/** The meter's controls. A reading goes into the frequency field, for the engine to judge. */

import { one } from "../dom.js";
import { number } from "../numbers.js";
import { change, onChange, state } from "../state.js";
import { text } from "../words.js";
import { openMicrophone } from "./microphone.js";

const READINGS_SHOWN = 3;
const IDLE_LIMIT_MS = 120_000;
/** The room's own sound seems sudden when the microphone opens; that is not a failed pluck. */
const SETTLING_MS = 1500;
const QUIETEST_DB = -60;
/** @type {Record<string, string>} what to say, by the error's name */
const FAILURES = { NotAllowedError: "refused", SecurityError: "refused", TimeoutError: "stalled" };

/** @type {HTMLButtonElement} */
const button = one("#calc-listen");
const level = one("#calc-level");
/** @type {{ release?: () => void, opened: number, idle: number, readings: number[] } | undefined} */
let listening;

/**
 * @param {string} key
 * @param {Record<string, unknown>} [values]
 */
function say(key, values) {
  const status = one("#calc-meter-status");
  status.dataset.meter = key;
  status.textContent = text(`calc.meter.${key}`, values);
}

function stop(why = "stopped") {
  if (!listening) return;
  listening.release?.();
  clearTimeout(listening.idle);
  listening = undefined;
  level.hidden = true;
  button.textContent = text("calc.meter.start");
  say(why);
}

/** @param {import("./plucks.js").Frame} frame */
function hear(frame) {
  if (!listening) return;
  const decibels = Math.max(QUIETEST_DB, 20 * Math.log10(frame.level));
  level.style.setProperty("--level", String(1 - decibels / QUIETEST_DB));
  if (frame.hz) {
    listening.readings = [...listening.readings, frame.hz].slice(-READINGS_SHOWN);
    clearTimeout(listening.idle);
    listening.idle = setTimeout(stop, IDLE_LIMIT_MS);
    say("heard", { readings: listening.readings.map((hz) => number(hz, 1)).join(" · ") });
    change({ frequency: frame.hz.toFixed(1) }, "control");
  } else if (frame.ended && performance.now() - listening.opened > SETTLING_MS) {
    say(state.frequency ? "unclear_again" : "unclear");
  }
}

async function start() {
  if (!navigator.mediaDevices) return say("insecure");
  /** @type {NonNullable<typeof listening>} */
  const mine = { opened: Infinity, idle: setTimeout(stop, IDLE_LIMIT_MS), readings: [] };
  listening = mine;
  button.textContent = text("calc.meter.stop");
  say("asking");
  try {
    mine.release = await openMicrophone(hear, () => stop("missing"));
  } catch (error) {
    if (listening === mine) stop((error instanceof DOMException && FAILURES[error.name]) || "missing");
    return;
  }
  if (listening !== mine) return mine.release(); // stopped while the browser was asking
  mine.opened = performance.now();
  level.hidden = false;
  say("listening");
  if (state.frequency) change({ frequency: "" }, "control");
}

button.addEventListener("click", () => (listening ? stop() : start()));
button.disabled = false;
one("#field-frequency").addEventListener("input", () => stop());
document.addEventListener("visibilitychange", () => document.hidden && listening?.release && stop());
onChange(() => state.job === "tension" || stop());
