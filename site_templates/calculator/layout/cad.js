/** A drive or a layout as CAD files, which the engine writes. */

import { engine } from "../boot.js";
import { html } from "../dom.js";
import { button } from "../views/blocks.js";
import { text, words } from "../words.js";

const TYPES = { dxf: "image/vnd.dxf", step: "model/step" };

/**
 * @param {"verify-cad" | "layout-cad"} command
 * @param {import("../state.js").State} args
 * @param {Pick<import("../results.js").Drive, "ok" | "parts">} drive the answer to `args`
 */
export function cadButtons(command, args, { ok, parts: [belt] }) {
  const notes = [text("layout.cad-title", { belt: belt.code }), !ok && text("layout.cad-fails")];
  const buttons = Object.entries(TYPES).map(([format, type]) => {
    const control = button(text(`editor.action.${format}`), async () => {
      const files = await engine.ask(command, { ...args, note: notes.filter(Boolean).join("\n") });
      if (files.error) return control.replaceChildren(words(files.error.problems[0]));
      const href = URL.createObjectURL(new Blob([files[format]], { type }));
      html("a", { href, download: `${belt.code.replace(/\W+/g, "-")}.${format}` }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    });
    return control;
  });
  return [...buttons, html("span", { class: "calc-hint" }, text("editor.envelopes"))];
}
