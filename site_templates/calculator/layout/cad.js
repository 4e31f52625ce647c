/** A drive or a layout as CAD files, which the engine writes. */

import { engine } from "../boot.js";
import { html } from "../dom.js";
import { button } from "../views/blocks.js";
import { text, words } from "../words.js";

const TYPES = { dxf: "image/vnd.dxf", step: "model/step" };

/**
 * @param {"verify-cad" | "layout-cad"} command
 * @param {import("../state.js").State} args
 * @param {string} belt its code, which names the files
 */
export function cadButtons(command, args, belt) {
  const buttons = Object.entries(TYPES).map(([format, type]) => {
    const control = button(text(`editor.action.${format}`), async () => {
      const { error, notes } = await engine.ask(command, args);
      if (error) return control.replaceChildren(words(error.problems[0]));
      const files = await engine.ask(command, { ...args, note: notes.map(words).join("\n") });
      const href = URL.createObjectURL(new Blob([files[format]], { type }));
      html("a", { href, download: `${belt.replace(/\W+/g, "-")}.${format}` }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    });
    return control;
  });
  return [...buttons, html("span", { class: "calc-hint" }, text("editor.envelopes"))];
}
