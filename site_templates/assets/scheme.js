// Runs before the first paint, so that a dark page does not flash white.

document.documentElement.classList.replace("no-js", "js");
if (matchMedia("(prefers-color-scheme: dark)").matches) document.body.dataset.mdColorScheme = "slate";
try {
  const chosen = localStorage.getItem("beltbook.scheme");
  if (chosen) document.body.dataset.mdColorScheme = chosen;
} catch {
  // With storage refused, the system's choice holds.
}
