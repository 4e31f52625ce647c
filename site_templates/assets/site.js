// The frame's behaviour. Search and table scripts load only where they are used.

import { attachMenu } from "./menu.js";

/** The language switch keeps the query and the fragment, which change as the page is used. */
function keepPlaceAcrossLanguages() {
  for (const link of document.querySelectorAll("a.bb-language, .bb-menu a[hreflang]")) {
    if (!(link instanceof HTMLAnchorElement)) continue;
    const update = () => Object.assign(link, { search: location.search, hash: location.hash });
    for (const event of ["pointerdown", "focus", "click"]) link.addEventListener(event, update);
    update();
  }
}

function switchScheme() {
  const scheme = document.body.dataset.mdColorScheme === "slate" ? "default" : "slate";
  document.body.dataset.mdColorScheme = scheme;
  try {
    localStorage.setItem("beltbook.scheme", scheme);
  } catch {
    // With storage refused, the choice holds for this page only.
  }
}

/** @param {HTMLFormElement} form */
function searchOnFirstUse(form) {
  const start = () => import("./search.js").then(({ attachSearch }) => attachSearch(form));
  if (form.closest(".bb-finder")) import("./finder.js").then(({ attachFinder }) => attachFinder());
  else form.addEventListener("focusin", start, { once: true });
}

keepPlaceAcrossLanguages();
attachMenu();
document.querySelector(".bb-scheme")?.addEventListener("click", switchScheme);
for (const form of document.forms) if (form.matches(".bb-search")) searchOnFirstUse(form);
if (document.querySelector("[data-sortable], [data-searchable]")) import("./tables.js");
import("./quote-buttons.js");
if (document.querySelector(".bb-quote")) import("./quote-page.js");
