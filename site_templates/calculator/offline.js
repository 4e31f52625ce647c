/** Saves the site for use with no network, says how that stands, and offers to install the app. */

import { fill, html, one } from "./dom.js";
import { text } from "./words.js";

const ROOT = new URL("../../", import.meta.url);
const status = one("#calc-offline");

/** @param {"saving" | "ready" | "failed" | "unsupported"} standing */
function say(standing) {
  status.dataset.offline = standing;
  status.textContent = text(`app.copy.${standing}`);
}

async function save() {
  const known = await navigator.serviceWorker.getRegistration(ROOT);
  if (known?.active && known.scope === ROOT.href) return say("ready");
  say("saving");
  const registration = await navigator.serviceWorker.register(new URL("sw.js", ROOT), {
    updateViaCache: "none",
  });
  const worker = registration.installing ?? registration.waiting ?? registration.active;
  const report = () => {
    if (registration.active?.state === "activated") say("ready");
    else if (worker?.state === "redundant") say("failed");
  };
  worker?.addEventListener("statechange", report);
  report();
}

if ("serviceWorker" in navigator) {
  const attempt = () => save().catch(() => say("failed"));
  attempt();
  addEventListener("online", attempt);
} else {
  say("unsupported");
}

addEventListener("beforeinstallprompt", (event) => {
  const place = one("#calc-install");
  const install = () => {
    fill(place);
    /** @type {Event & { prompt(): void }} */ (event).prompt();
  };
  fill(
    place,
    html("button", { type: "button", class: "calc-link", click: install }, text("app.copy.install")),
  );
});
