/** The way from a result to the list to quote. */

import { html } from "../dom.js";
import { addToQuote, quoteAddress } from "../site.js";
import { text } from "../words.js";
import { button } from "./blocks.js";

/**
 * Once it has added its lines it gives way to a link to the list, so that a second tap adds nothing.
 * @param {Parameters<typeof addToQuote>[0]} lines
 */
export function quoteButton(lines) {
  const add = button(text("calc.action.quote"), () => {
    const label = text("calc.action.quoted", { count: addToQuote(lines) });
    const link = html("a", { class: "calc-button calc-done", href: quoteAddress() }, label);
    add.replaceWith(link);
    link.focus();
  });
  return add;
}
