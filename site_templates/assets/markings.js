// What the engine's reader makes of a marking that is no code of the catalogue. Importing this loads the engine.

import { startEngine } from "../calculator/engine.js";
import { text, words } from "../calculator/words.js";
import { element } from "./page.js";
import { address, tell } from "./part-index.js";
import { partLink } from "./search.js";

/** @import { Message } from "../calculator/results.js" */
/** @import { Index } from "./part-index.js" */
/** @import { Found } from "./parts.js" */
/**
 * @typedef {object} Answer
 * @property {{description: Message}} [reading] Missing from a refusal.
 * @property {{belt: string, fit: string, notes: Message[]}[]} matches
 * @property {Message[]} notes
 * @property {Message[]} misfits
 */

/**
 * @param {Found & {index: Index}} found
 * @param {string} marking
 * @returns {Promise<HTMLElement[] | undefined>} Nothing if it reads as no belt's marking.
 */
export async function markingResults({ index, suggestions }, marking) {
  /** @type {Answer} */
  const { reading, matches, notes, misfits } = await startEngine().ask("identify", { marking });
  if (!reading) return undefined;
  const links = matches.flatMap((match) => {
    const part = index.parts.find(({ code }) => code === match.belt);
    return part ? [partLink(part, index, [`${text(`fit.${match.fit}`)}.`, ...match.notes.map((note) => words(note))].join(" "))] : [];
  });
  const href = address(`calculator/?${new URLSearchParams({ job: "identify", marking })}`);
  return [
    element("p", {}, text("identify.reading", { belt: reading.description })),
    ...(links.length ? links : suggestions.map((part) => partLink(part, index))),
    ...[...misfits, ...notes].map((note) => element("p", { class: "bb-remark" }, words(note))),
    element("a", { href }, element("strong", {}, tell("identify"))),
  ];
}
