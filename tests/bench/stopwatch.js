/** When the navigation began, and the milliseconds from then until each thing that a visitor waits for. */

window.stopwatch = new Promise((resolve, reject) => {
  const times = { began: performance.timeOrigin };
  setTimeout(() => reject(new Error("no drive appeared")), 120_000);

  // The page's scripts have run by then, so the form works.
  document.addEventListener("DOMContentLoaded", () => {
    const progress = document.querySelector("#calc-progress");
    const look = () => {
      const { top, bottom, height } = progress.getBoundingClientRect();
      if (height && top >= 0 && bottom <= innerHeight) times.form = performance.now();
      else if (!times.answer) requestAnimationFrame(look);
    };
    if (progress) look();
  });

  new MutationObserver((_, observer) => {
    if (!document.querySelector("[data-solution]")) return;
    times.answer = performance.now();
    observer.disconnect();
    resolve(times);
  }).observe(document, { childList: true, subtree: true });
});
