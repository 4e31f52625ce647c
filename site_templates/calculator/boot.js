/** Starts the engine as early as it can without keeping the form waiting, and shows how far it has got. */

import { startEngine } from "./engine.js";

/** A page that takes longer to get here is on a slow line, where the runtime would crowd out the form. */
const QUICK_MS = 400;
const megabytes = new Intl.NumberFormat(document.documentElement.lang, {
  minimumFractionDigits: 1,
  maximumFractionDigits: 1,
});

/** Once the page's own scripts have run. */
const formWorks = new Promise((resolve) => {
  const [page] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  if (document.readyState === "complete" || page?.domContentLoadedEventStart) resolve(undefined);
  else document.addEventListener("DOMContentLoaded", resolve);
});

/** @param {import("./engine.js").Progress} [progress] none before the first byte */
function show(progress) {
  const line = document.getElementById("calc-progress");
  const [bar, words] = [line?.querySelector("progress"), line?.querySelector("span")];
  if (!line || !bar || !words) return;
  line.hidden = progress?.kind === "ready";
  if (progress?.kind === "starting") {
    bar.value = 1; // Not an endless bar: its animation would take a processor from Python.
    words.textContent = String(line.dataset.starting);
  } else if (progress?.kind === "downloading" && progress.total >= progress.loaded) {
    bar.value = progress.loaded / progress.total;
    words.textContent = String(line.dataset.downloading)
      .replace("%1", megabytes.format(progress.loaded / 1e6))
      .replace("%2", megabytes.format(progress.total / 1e6));
  }
}

const quick = navigator.serviceWorker?.controller || performance.now() < QUICK_MS;
formWorks.then(() => show());

export const engine = startEngine({
  after: quick ? undefined : formWorks,
  onProgress: (progress) => formWorks.then(() => show(progress)),
});
