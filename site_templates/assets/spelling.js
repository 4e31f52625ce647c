// Parts by their code. The rules are those of beltbook/search/spelling.py, and a test holds the two together.

import { normalise } from "./part-address.js";

/** @import { Part } from "./part-index.js" */
/** @typedef {[number, number]} Rank */

const MOST_SUGGESTIONS = 8;
const COUNT = "#";

/**
 * @param {string} text
 * @returns {string[]}
 */
function runs(text) {
  return text.toUpperCase().match(/[0-9]+|[A-Z]+/g) ?? [];
}

/** @param {string} wanted */
function withCountHidden(wanted) {
  const hidden = new Set();
  for (let start = 0; start < wanted.length; start++) {
    for (const end of [start + 1, start + 2]) {
      const count = /^[1-9][0-9]?$/.test(wanted.slice(start, end));
      if (count) hidden.add(wanted.slice(0, start) + COUNT + wanted.slice(end));
    }
  }
  return hidden;
}

/**
 * @param {Part[]} parts
 * @param {string} typed
 */
export function exact(parts, typed) {
  const wanted = normalise(typed);
  const found = parts.filter((part) => part.keys.includes(wanted));
  if (found.length) return found.sort((a, b) => Number(a.keys[0] !== wanted) - Number(b.keys[0] !== wanted));
  const counted = withCountHidden(wanted);
  return parts.filter((part) => part.keys.some((key) => counted.has(key)));
}

/**
 * Letters to add, drop, change or swap with a neighbour; more than `most` if it is more.
 * @param {string} typed
 * @param {string} key
 * @param {number} most
 */
function edits(typed, key, most) {
  if (Math.abs(typed.length - key.length) > most) return most + 1;
  /** @type {number[]} */
  let older = [];
  let previous = [...Array(key.length + 1).keys()];
  for (let i = 0; i < typed.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < key.length; j++) {
      const cost = Math.min(previous[j + 1] + 1, row[j] + 1, previous[j] + Number(typed[i] !== key[j]));
      const swapped = i && j && typed[i] === key[j - 1] && typed[i - 1] === key[j];
      row.push(swapped ? Math.min(cost, older[j - 1] + 1) : cost);
    }
    if (Math.min(...row) > most) return most + 1;
    [older, previous] = [previous, row];
  }
  return previous[key.length];
}

/** @param {string} key */
function digits(key) {
  return Number(key.replace(/[^0-9]/g, "").slice(0, 12));
}

/**
 * @param {string} wanted
 * @param {string} key
 */
function differsInOneNumber(wanted, key) {
  const [ours, theirs] = [runs(wanted), runs(key)];
  if (ours.length < 2 || ours.length !== theirs.length) return false;
  const differing = ours.flatMap((one, at) => (one === theirs[at] ? [] : [one + theirs[at]]));
  return differing.length === 1 && /^[0-9]+$/.test(differing[0]);
}

/**
 * @param {string} wanted
 * @param {string} key
 */
function lettersSwapped(wanted, key) {
  const [ours, theirs] = [wanted, key].map((code) => code.replace(/[^A-Z]/g, ""));
  if (ours.length < 3 || ours === theirs || ours.length !== theirs.length) return false;
  const near = Math.abs(digits(wanted) - digits(key)) <= digits(key) / 100;
  return near && [...ours].sort().join() === [...theirs].sort().join();
}

/**
 * @param {string} wanted
 * @param {string} key
 */
function anotherLength(wanted, key) {
  const near = Math.abs(digits(wanted) - digits(key)) <= digits(key) / 10;
  return near && runs(wanted).length > 2 && differsInOneNumber(wanted, key);
}

/**
 * @param {string} wanted
 * @param {string} key
 * @param {Part} part
 * @param {string} bare What was typed, less its long words.
 * @returns {Rank[]} One rank, or none if the key is nothing like what was typed.
 */
function remoteness(wanted, key, part, bare) {
  const belt = part.kind === "belt";
  if (key.includes(COUNT)) return [];
  if (key.startsWith(wanted) && (!belt || key === part.keys[0])) return [[1, key.length]];
  if (key.length >= 3 && key === bare) return [[1, -key.length]];
  if (belt) {
    const alike = lettersSwapped(wanted, key) || anotherLength(wanted, key);
    return alike ? [[2, Math.abs(digits(wanted) - digits(key))]] : [];
  }
  const most = wanted.length < 3 ? 0 : wanted.length < 6 ? 1 : 2;
  const needed = most && differsInOneNumber(wanted, key) ? 1 : edits(wanted, key, most);
  if (needed <= most) return [[1 + needed, Math.abs(digits(wanted) - digits(key))]];
  return wanted.length >= 3 && key.includes(wanted) ? [[4, key.length]] : [];
}

/** @type {(a: Rank, b: Rank) => number} */
const byRank = (a, b) => a[0] - b[0] || a[1] - b[1];

/**
 * @param {Part[]} parts
 * @param {string} typed
 */
export function closest(parts, typed) {
  const wanted = normalise(typed);
  const bare = normalise(typed.replace(/(?:^|\s)[A-Za-z]{4,}(?=\s|$)/g, ""));
  const pieces = runs(typed);
  const ranked = parts.flatMap((part) => {
    const own = runs(part.code);
    const ranks = part.keys.flatMap((key) => remoteness(wanted, key, part, bare));
    if (pieces.length && pieces.every((piece) => own.includes(piece))) ranks.push([0, own.length]);
    return ranks.length ? [{ part, rank: ranks.sort(byRank)[0] }] : [];
  });
  ranked.sort((a, b) => byRank(a.rank, b.rank));
  const best = ranked.map(({ part }) => part);
  return best.filter(({ kind }) => kind === best[0].kind).slice(0, MOST_SUGGESTIONS);
}
