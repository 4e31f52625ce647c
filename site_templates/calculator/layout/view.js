/** Which part of the plane a drawing shows. In the plane y runs upwards; on the screen, downwards. */

import { state } from "../state.js";
import { shownUnit, unitsOf } from "../units.js";

/** @typedef {import("./sketch.js").Sketch} Sketch */
/** @typedef {{ width: number, height: number, scale: number, x: number, y: number }} View px to the mm, and the middle */

/** Room for the captions, in px. */
const MARGIN = { x: 46, y: 44 };

/** The length unit that the user reads, in mm. */
export const unitMm = () => 1 / shownUnit("mm", unitsOf(state)).factor;

/**
 * Where each pulley stands: the one that moves is where the belt holds it.
 * @param {Sketch} sketch
 */
export function centres({ drawn, path }) {
  return (path?.pulleys ?? drawn ?? []).map(({ x_mm, y_mm }) => [x_mm, y_mm]);
}

/**
 * Where the pulley that moves stands for fitting and for a worn belt, as far as it gets there.
 * @param {Sketch} sketch
 */
export function travelEnds({ layout }) {
  const fit = layout?.belts.find(({ belt }) => belt === layout.belt);
  return [fit?.fitting, fit?.worn].flatMap((place) => (place ? [[place.x_mm, place.y_mm]] : []));
}

/**
 * The view that holds a whole sketch.
 * @param {Sketch} sketch
 * @param {number} width
 * @param {number} height
 * @returns {View}
 */
export function fitted(sketch, width, height) {
  const at = centres(sketch);
  const circles = (sketch.drawn ?? []).flatMap((pulley, index) => [
    [...at[index], pulley.outside_mm / 2],
    [pulley.x_mm, pulley.y_mm, 0],
    ...(index + 1 === sketch.layout?.moving ? travelEnds(sketch) : []).map((end) => [
      ...end,
      pulley.outside_mm / 2,
    ]),
    [...(pulley.to_mm ?? pulley.pivot_mm ?? at[index]), 0],
  ]);
  const [[left, right], [bottom, top]] = [0, 1].map((axis) => [
    Math.min(...circles.map((circle) => circle[axis] - circle[2])),
    Math.max(...circles.map((circle) => circle[axis] + circle[2])),
  ]);
  const scale = Math.min((width - 2 * MARGIN.x) / (right - left), (height - 2 * MARGIN.y) / (top - bottom));
  return { width, height, scale: Math.max(scale, 1e-4), x: (left + right) / 2, y: (bottom + top) / 2 };
}

/**
 * @param {View} view
 * @param {number[]} point in mm
 */
export function onScreen({ width, height, scale, x, y }, [xMm, yMm]) {
  return [width / 2 + (xMm - x) * scale, height / 2 - (yMm - y) * scale];
}

/**
 * In mm, the round length (1, 2 or 5, times a power of ten, of the user's unit) that is at least so long.
 * @param {number} leastMm
 */
export function roundStep(leastMm) {
  const least = leastMm / unitMm();
  const decade = 10 ** Math.floor(Math.log10(least));
  return unitMm() * decade * ([1, 2, 5].find((step) => step * decade >= least) ?? 10);
}
