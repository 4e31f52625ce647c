/** The yardstick: Pyodide as it is published, with nothing loaded. It stops the stopwatch as a drive would. */

import { loadPyodide } from "./pyodide.js";

await loadPyodide();
document.body.appendChild(document.createElement("p")).dataset.solution = "";
