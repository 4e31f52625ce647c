/**
 * On every page: tells the user about a new edition, moves all open tabs to it together, and takes
 * downloads from the saved one.
 *
 * A downloaded edition waits until the user asks for it or opens the next page. Only the calculator
 * registers the service worker. This is a classic script, so that file:// pages load it quietly.
 */
(() => {
  if (!("serviceWorker" in navigator) || location.protocol === "file:") return;
  const script = /** @type {HTMLScriptElement} */ (document.currentScript);
  const texts = /** @type {Record<string, string>} */ (script.dataset);
  const root = new URL("../../", script.src).href;
  const workers = navigator.serviceWorker;

  const NOTICE_STYLE = `position: fixed; z-index: 9; inset: auto 16px 16px; margin: auto; width: fit-content;
    display: flex; flex-wrap: wrap; gap: 8px 16px; align-items: center; padding: 12px 16px; font-size: 15px;
    border-radius: 8px; background: #1f2933; color: #fff; box-shadow: 0 0 0 1px #fff4, 0 4px 16px #0006`;
  const BUTTON_STYLE = `padding: 8px 12px; border: 1px solid #fff9; border-radius: 6px; color: inherit;
    font: inherit; font-weight: 600; cursor: pointer`;

  /**
   * @param {string} text
   * @param {Record<string, () => void>} actions by label
   */
  function notify(text, actions = {}) {
    document.querySelector("#edition-notice")?.remove();
    const notice = document.createElement("div");
    notice.id = "edition-notice";
    notice.role = "alert";
    notice.style.cssText = NOTICE_STYLE;
    notice.append(text);
    for (const [label, action] of Object.entries({ ...actions, [texts.close]: () => notice.remove() })) {
      const button = notice.appendChild(document.createElement("button"));
      button.textContent = label;
      button.style.cssText = BUTTON_STYLE;
      button.addEventListener("click", action);
    }
    addEventListener("beforeprint", () => notice.remove());
    document.body.append(notice);
  }

  /** Opening any page is what makes the service worker hand over. */
  function offer() {
    withEdition(() => notify(texts.waiting, { [texts.adopt]: () => location.reload() }));
  }

  /** @param {ServiceWorker | null} worker */
  function offerOnceInstalled(worker) {
    worker?.addEventListener("statechange", () => worker.state === "installed" && offer());
  }

  /**
   * Asks which edition is being served. The preview of `beltbook serve` has none, and does not answer.
   * @param {(edition: { hash: string, name: string }) => void} then
   */
  function withEdition(then) {
    const channel = new MessageChannel();
    channel.port1.onmessage = ({ data }) => then(data);
    workers.controller?.postMessage("edition", [channel.port2]);
  }

  /** @param {{ hash: string, name: string }} edition */
  function announceIfNew({ hash, name }) {
    const key = `beltbook edition ${root}`;
    const seen = sessionStorage.getItem(key) ?? localStorage.getItem(key); // in this tab, else in any
    if (seen && seen !== hash) notify(texts.updated.replace("%s", () => name));
    for (const storage of [sessionStorage, localStorage]) storage.setItem(key, hash);
  }

  // Chromium sends a download link past the service worker, so with no network it would fail.
  document.addEventListener("click", async (event) => {
    const link = event.target instanceof Element && event.target.closest("a[download]");
    if (!(link instanceof HTMLAnchorElement) || !link.href.startsWith(root) || !workers.controller) return;
    event.preventDefault();
    const response = await fetch(link.href).catch(() => undefined);
    if (!response?.ok) return location.assign(link.href);
    const href = URL.createObjectURL(await response.blob());
    const download = link.download || link.pathname.split("/").pop();
    Object.assign(document.createElement("a"), { href, download }).click();
  });

  let controlled = Boolean(workers.controller);
  workers.addEventListener("controllerchange", () => {
    withEdition(controlled ? () => location.reload() : announceIfNew);
    controlled = true;
  });

  workers.ready.then((registration) => {
    if (registration.scope !== root) return;
    withEdition(announceIfNew);
    if (registration.waiting) offer();
    offerOnceInstalled(registration.installing);
    registration.addEventListener("updatefound", () => offerOnceInstalled(registration.installing));
    // An installed app can stay open for weeks with no navigation to prompt the browser's own check.
    const check = () => document.hidden || registration.update().catch(() => {});
    document.addEventListener("visibilitychange", check);
    addEventListener("online", check);
  });
})();
