// The site's root goes on to the first of the browser's languages that it has.

{
  const links = document.querySelectorAll("link[hreflang]:not([hreflang=x-default])");
  const offered = [...links].map((link) => link.getAttribute("hreflang") ?? "");
  const primary = (/** @type {string} */ tag) => tag.toLowerCase().split(/[-_]/)[0];
  const matches = [...navigator.languages, "en"].flatMap((tag) => [
    ...offered.filter((code) => code.toLowerCase() === tag.toLowerCase()),
    ...offered.filter((code) => primary(code) === primary(tag)),
  ]);
  const page = location.protocol === "file:" ? "index.html" : "";
  location.replace(`${matches[0] ?? offered[0]}/${page}${location.search}${location.hash}`);
}
