/** The editor's questions to the engine: see `beltdrive.text.sketches`. */

import { engine } from "../boot.js";
import { argsFor, state } from "../state.js";

/** @typedef {import("../state.js").State} State */

/** The flags that the editor holds, in place of the form. */
export const EDITED = ["pulley", "belt", "series", "count"];

/**
 * A belt that is named stands for its series.
 * @param {State} values
 */
export const layoutArgs = (values) => argsFor("layout", { ...values, ...(values.belt && { series: "" }) });

/**
 * @param {string} name of a command, after "layout-"
 * @param {State} [more] arguments besides those of the state
 */
export function askLayout(name, more = {}, values = state) {
  return engine.ask(`layout-${name}`, { ...layoutArgs(values), ...more });
}
