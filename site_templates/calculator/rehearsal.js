/**
 * Makes the second visit as quick as later ones. Chromium keeps the WebAssembly that it has optimised
 * only for a file that came from the saved copy, as a first visit's did not. So once the site is saved,
 * a spare engine starts from it and does a little work, whose answers are dropped.
 */

import { connect } from "./engine.js";
import { exampleFor } from "./example.js";
import { argsFor } from "./state.js";

/** Chromium writes the code out when it has optimised a megabyte, which takes the start and a search or two. */
const SEARCHES = 3;
/** It optimises in the background. */
const SETTLE_MS = 2000;
const LEAST_MEMORY_GB = 2;

export async function rehearse() {
  // Other browsers tell no memory, and keep no code.
  const { deviceMemory = 0 } = /** @type {{ deviceMemory?: number }} */ (navigator);
  if (deviceMemory < LEAST_MEMORY_GB) return;
  const spare = connect({});
  const example = argsFor("design", exampleFor("design"));
  try {
    for (let done = 0; done < SEARCHES; done++) await spare.ask("design", example);
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
  } finally {
    spare.stop();
  }
}
