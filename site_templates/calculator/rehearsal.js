/**
 * Makes later visits start sooner in Chromium, which can keep the WebAssembly that it has optimised. It does
 * so once for each fetch of a saved file, on reaching its next megabyte of code. A first visit's file came
 * from the host; and the first megabyte is full of guesses that the next start would prove wrong.
 *
 * So once the site is saved, a spare engine starts from that copy, and shares the code of the page's own.
 * It does each job on the example, and then exercises up to the next megabyte. Its answers are dropped.
 */

import { connect } from "./engine.js";
import { exampleFor } from "./example.js";
import { argsFor } from "./state.js";

const EXERCISES = 3;
/** For the browser to optimise in, and for the page's own engine. */
const PAUSE_MS = 300;
const LEAST_MEMORY_GB = 2;

/** @param {string} job */
const example = (job) => argsFor(job, exampleFor(job));

/** @returns {[string, Record<string, string>][]} commands, with their arguments */
const questions = () => [
  ["design", example("design")],
  ["verify-cad", example("verify")],
  ["verify-idler", example("verify")],
  ["tension", example("tension")],
  ["identify", { marking: example("verify").belt ?? "" }],
  ...Array(EXERCISES).fill(["exercise", {}]),
];

let begun = false;

/**
 * Once for each edition and version of the browser, since a change of either drops the code.
 * @param {URL} root of the site
 * @param {string} edition
 */
export async function rehearse(root, edition) {
  // Other browsers tell no memory, and keep no code.
  const { deviceMemory = 0 } = /** @type {{ deviceMemory?: number }} */ (navigator);
  const [key, done] = [`beltbook rehearsed ${root}`, `${edition} ${navigator.userAgent}`];
  if (begun || deviceMemory < LEAST_MEMORY_GB || localStorage.getItem(key) === done) return;
  begun = true;
  const spare = connect({});
  try {
    for (const [command, args] of questions()) {
      await spare.ask(command, args);
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    }
    localStorage.setItem(key, done);
  } finally {
    spare.stop();
  }
}
