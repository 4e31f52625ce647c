/** Puts a state's question to the engine, and remembers the latest answers. */

import { engine } from "./boot.js";
import { argsFor } from "./state.js";

const ANSWERS_KEPT = 30;
/** @type {Map<string, Promise<any>>} */
const answers = new Map();

/**
 * @param {string} job
 * @param {import("./state.js").State} state
 */
export function ask(job, state) {
  const args = argsFor(job, state);
  const question = JSON.stringify([job, args]);
  const answer = answers.get(question) ?? engine.ask(job, args);
  answers.set(question, answer);
  if (answers.size > ANSWERS_KEPT) answers.delete([...answers.keys()][0]);
  return answer;
}
