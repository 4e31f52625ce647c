// A part's address, by the rule of beltbook/links.py; a test holds the two together.

/** @type {Record<string, string>} */
const SIGNS = { "¼": "1/4", "½": "1/2", "¾": "3/4", "⁄": "/", ",": ".", "×": "X" };

/**
 * Upper case, with only ASCII letters, digits, "/" and ".".
 * @param {string} code
 */
export function normalise(code) {
  const plain = code.replace(/[¼½¾⁄,×]/g, (sign) => SIGNS[sign]);
  return plain.toUpperCase().replace(/[^A-Z0-9/.]/g, "");
}

/**
 * Relative to a language's root.
 * @param {string} folder The part's family, or `common` for a bush.
 * @param {string} code As the catalogue lists it: `PJ1270`, without its ribs.
 */
export function partPage(folder, code) {
  const pieces = code.replace(/(\d)(?=[¼½¾])/g, "$1 ").split(/[\s_-]+/);
  const slug = pieces.map(normalise).filter(Boolean).join("-").toLowerCase();
  return `${folder === "common" ? "reference" : folder}/parts/${slug.replaceAll(".", "_").replaceAll("/", "--")}/`;
}
