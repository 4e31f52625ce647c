// The drawer of a narrow screen. Without this file a link opens it, as the page's `:target`.

const menu = /** @type {HTMLElement} */ (document.getElementById("bb-menu"));
const opener = /** @type {HTMLElement} */ (document.querySelector("button.bb-menu-button"));
const behind = document.querySelectorAll(".md-skip, .bb-header, .md-content, .bb-footer");
const isOpen = () => opener.getAttribute("aria-expanded") === "true";

/** @param {boolean} open */
function show(open) {
  if (open === isOpen()) return;
  opener.setAttribute("aria-expanded", String(open));
  menu.classList.toggle("bb-open", open);
  for (const part of behind) part.toggleAttribute("inert", open);
  (open ? menu.querySelector("button") : opener)?.focus();
}

export function attachMenu() {
  addEventListener("click", ({ target }) => {
    if (!(target instanceof Element)) return;
    if (opener.contains(target)) show(true);
    else if (!menu.contains(target) || target.closest("a, button")) show(false);
  });
  addEventListener("keydown", ({ key }) => key === "Escape" && show(false));
  matchMedia("(min-width: 60em)").addEventListener("change", () => show(false));
  const current = menu.querySelector("[aria-current=page]");
  if (current instanceof HTMLElement) menu.scrollTop = current.offsetTop - innerHeight * 0.7;
}
