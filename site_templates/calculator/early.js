/** Starts the engine's worker before the page is laid out, which a module would have to wait for. */
(() => {
  /** A page that takes longer to get here is on a slow line, where the runtime would crowd out the form. */
  const QUICK_MS = 300;
  const quick = navigator.serviceWorker?.controller || performance.now() < QUICK_MS;
  if (!quick || location.protocol === "file:") return;
  const script = /** @type {HTMLScriptElement} */ (document.currentScript);
  const worker = new Worker(new URL("worker.js", script.src), { type: "module" });
  /** @type {Event[]} */
  const events = [];
  worker.onmessage = worker.onerror = (/** @type {Event} */ event) => events.push(event);
  Object.assign(globalThis, { started: { worker, events } });
})();
