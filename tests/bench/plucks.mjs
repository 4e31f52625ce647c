/** Prints the meter's readings of each file of 32-bit samples, whose name ends in its sampling rate. */

import { readFileSync } from "node:fs";
import { pluckListener } from "../../site_templates/calculator/meter/plucks.js";

const readings = process.argv.slice(2).map((file) => {
  const listen = pluckListener(Number(file.split("-").pop()));
  return listen(new Float32Array(Uint8Array.from(readFileSync(file)).buffer)).flatMap((frame) => frame.hz ?? []);
});
console.log(JSON.stringify(readings));
