/** Reads the files that are published gzipped, because many hosts compress nothing. */

const GZIP_FIRST_BYTE = 0x1f;

/**
 * The service worker keeps such a file unpacked, and marks it.
 * @param {Response} response
 */
export const isSaved = (response) => response.headers.has("Beltbook-Saved");

/**
 * The response with its content unpacked. A host that sends .gz as an encoding has had that done already.
 * @param {Response} response
 * @param {string} type of the content
 * @param {(body: ReadableStream<Uint8Array>) => void} [follow] is given a copy of what arrives
 */
export async function gunzipped(response, type, follow) {
  if (isSaved(response) || !response.body) return response;
  if (follow) follow(/** @type {ReadableStream<Uint8Array>} */ (response.clone().body));
  const [sample, content] = response.body.tee();
  const reader = sample.getReader();
  const first = (await reader.read()).value?.[0];
  reader.cancel().catch(() => {});
  const plain = first === GZIP_FIRST_BYTE ? content.pipeThrough(new DecompressionStream("gzip")) : content;
  return new Response(plain, { headers: { "Content-Type": type } });
}
