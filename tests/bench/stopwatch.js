/** When the navigation began, and the milliseconds from then until the first drive is in the page. */

window.stopwatch = new Promise((resolve, reject) => {
  setTimeout(() => reject(new Error("no drive appeared")), 120_000);
  new MutationObserver(() => {
    if (document.querySelector("[data-solution]")) resolve([performance.timeOrigin, performance.now()]);
  }).observe(document, { childList: true, subtree: true });
});
