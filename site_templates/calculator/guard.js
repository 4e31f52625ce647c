/** Modules cannot report their own failure to load, so this classic script does; start.css shows the message. */
(() => {
  const { dataset } = document.documentElement;
  if (location.protocol === "file:") dataset.failure = "file";

  /** @param {Event} event */
  async function explain({ target }) {
    if (!(target instanceof HTMLScriptElement) || target.type !== "module" || dataset.failure) return;
    if (!target.src.includes("/assets/calculator/")) return;
    const response = await fetch(target.src).catch(() => undefined);
    const mistyped = response?.ok && !response.headers.get("Content-Type")?.includes("script");
    dataset.failure ??= mistyped ? "mime" : "network";
  }
  addEventListener("error", explain, true);
})();
