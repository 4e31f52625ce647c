/**
 * Serves one edition of the site, whole, from the cache.
 *
 * The build puts `EDITION` above this code: every file's address with its SHA-256. A file is kept
 * only if it has that hash, so a half-uploaded site or a stale CDN cannot mix two editions.
 */

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const ROOT = worker.registration.scope;
const CACHE_PREFIX = `beltbook ${ROOT} `;
const CACHE = CACHE_PREFIX + EDITION.hash;
const HASHES = new Map(Object.entries(EDITION.files));
const PARALLEL_DOWNLOADS = 6;
/** `beltbook serve` changes the pages as it sends them, and its user wants to see each edit at once. */
const PREVIEW = "BELTBOOK_PREVIEW" in self;

/** The next edition was slow to take over, so this one goes on serving pages. */
let staying = false;

/** @param {string} path */
const isPdf = (path) => path.endsWith(".pdf");

/**
 * A plain copy of the response if it is this edition's file. Being plain, it carries no redirect.
 * @param {string} path
 * @param {Response | undefined} response
 */
async function verified(path, response) {
  if (!response?.ok) return undefined;
  const body = await response.arrayBuffer();
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", body));
  const hash = Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
  if (hash !== HASHES.get(path)) return undefined;
  return new Response(body, { headers: { "Content-Type": response.headers.get("Content-Type") ?? "" } });
}

/**
 * The file, if an earlier edition holds it unchanged.
 * @param {string} path
 */
async function unchanged(path) {
  return verified(path, await caches.match(ROOT + path));
}

/**
 * The file from the browser's own cache, or else from the server.
 * @param {string} path
 */
async function download(path) {
  if (PREVIEW) return fetch(ROOT + path);
  const response =
    (await verified(path, await fetch(ROOT + path, { cache: "force-cache" }))) ??
    (await verified(path, await fetch(ROOT + path, { cache: "reload" })));
  if (!response) throw new Error(`${path} is missing, or belongs to another edition`);
  return response;
}

/** @param {Cache} cache */
async function fill(cache) {
  const queue = [...HASHES.keys()];
  async function drain() {
    for (let path = queue.pop(); path !== undefined; path = queue.pop()) {
      const response = (await unchanged(path)) ?? (isPdf(path) ? undefined : await download(path));
      if (response) await cache.put(ROOT + path, response);
    }
  }
  try {
    await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, drain));
  } finally {
    queue.length = 0;
  }
}

/** All or nothing: if this fails, the browser keeps the edition that it had. */
async function install() {
  const inUse = await caches.has(CACHE); // a site may go back to the edition that is being served
  try {
    await fill(await caches.open(CACHE));
  } catch (error) {
    if (!inUse) await caches.delete(CACHE);
    throw error;
  }
  if (!(await caches.has(CACHE))) throw new Error("another edition took over during the download");
  if (PREVIEW) await worker.skipWaiting();
}

async function activate() {
  const others = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * One of this worker's own pages, in the language of the address that was asked for.
 * @param {"unavailable" | "handover"} name
 * @param {string} path
 * @param {number} status
 */
function ownPage(name, path, status) {
  const languages = Object.keys(EDITION[name]);
  const lang = languages.find((code) => path.startsWith(`${code}/`)) ?? languages[0];
  const page = EDITION[name][lang].replace("%HOME%", `${ROOT}${lang}/`);
  return new Response(page, { status, headers: { "Content-Type": "text/html; charset=utf-8" } });
}

/**
 * @param {string} path
 * @param {Request} request
 */
async function respond(path, request) {
  const latest = PREVIEW && (await fetch(request).catch(() => undefined));
  if (latest && !isPdf(path)) return latest;
  const opensPage = request.mode === "navigate" && path.endsWith("/");
  if (opensPage && worker.registration.waiting && !staying) return ownPage("handover", path, 200);
  const kept = await caches.match(ROOT + path, { cacheName: CACHE });
  if (kept) return kept;
  try {
    if (!HASHES.has(path)) return await fetch(request);
    const response = await download(path);
    const copy = response.clone();
    await (await caches.open(CACHE)).put(ROOT + path, copy).catch(() => {}); // a full disk
    return response;
  } catch {
    // The server has moved on, or is out of reach. A PDF stands alone, so a newer one will do.
    const newer = isPdf(path) && (await fetch(request).catch(() => undefined));
    return newer || (request.mode === "navigate" ? ownPage("unavailable", path, 503) : Response.error());
  }
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));

worker.addEventListener("message", (event) => {
  if (event.data === "adopt") worker.skipWaiting();
  if (event.data === "stay") {
    staying = true;
    event.ports[0].postMessage("staying");
  }
  if (event.data === "edition" && !PREVIEW) {
    event.ports[0].postMessage({ hash: EDITION.hash, name: EDITION.name });
  }
});

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(ROOT)) return;
  const url = new URL(request.url);
  const path = (url.origin + url.pathname).slice(ROOT.length).replace(/(^|\/)index\.html$/, "$1");
  if (HASHES.has(`${path}/`)) event.respondWith(Response.redirect(`${ROOT}${path}/${url.search}`));
  else if (HASHES.has(path) || request.mode === "navigate") event.respondWith(respond(path, request));
});
