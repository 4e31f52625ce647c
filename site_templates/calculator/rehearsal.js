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

export async function rehearse() {
  // Other browsers tell no memory, and keep no code.
  const { deviceMemory = 0 } = /** @type {{ deviceMemory?: number }} */ (navigator);
  if (deviceMemory < LEAST_MEMORY_GB) return;
  const spare = connect({});
  try {
    for (const [command, args] of questions()) {
      await spare.ask(command, args);
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    }
  } finally {
    spare.stop();
  }
}
