/** Takes up the engine that early.js started, or starts one, and shows how far it has got. */

import { startEngine } from "./engine.js";
import { decimalSign } from "./numbers.js";

/** @param {number} bytes */
const megabytes = (bytes) => (bytes / 1e6).toFixed(1).replace(".", decimalSign);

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
      .replace("%1", megabytes(progress.loaded))
      .replace("%2", megabytes(progress.total));
  }
}

const { started } = /** @type {{ started?: import("./engine.js").Started }} */ (globalThis);
show();

export const engine = startEngine({ started, onProgress: show });
