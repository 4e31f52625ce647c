/** Numbers as `beltbook.messages.number` writes them. Intl would be slow to load, and has other digits and signs. */

import { say } from "./site.js";

export const decimalSign = say("decimal") || ".";

/**
 * @param {number} value
 * @param {number} decimals at most
 */
export function number(value, decimals = 2) {
  const size = Math.abs(value);
  let digits = size.toFixed(decimals);
  // An exact half goes to the even digit, where toFixed has taken it up.
  const isHalf = (size * 2 ** (decimals + 1)) % 2 === 1;
  if (isHalf && /[13579]$/.test(digits)) digits = size.toFixed(decimals + 1).slice(0, -1);
  if (digits.includes(".")) digits = digits.replace(/\.?0*$/, "");
  return (value < 0 && digits !== "0" ? "-" : "") + digits.replace(".", decimalSign);
}
