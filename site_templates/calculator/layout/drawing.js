/** A layout to scale, with what is wrong marked on it. */

import { svg } from "../dom.js";
import { length, quantity, text } from "../words.js";
import { centres, onScreen, roundStep, travelEnds } from "./view.js";

/** @typedef {import("./sketch.js").Sketch} Sketch */
/** @typedef {import("./sketch.js").BeltPath} BeltPath */
/** @typedef {import("./view.js").View} View */

const GRID_PX = 28;
const ARROW_PX = 54;
/** An idler of this radius holds its own caption. */
const ROOMY_PX = 30;

/** @param {{ size: number, toothed: boolean }} pulley */
export const sizeWords = ({ size, toothed }) =>
  toothed ? text("calc.drive.teeth", { size }) : `Ø ${length(size)}`;

/**
 * @param {string} style
 * @param {string} d
 */
const stroke = (style, d) => svg("path", { class: style, d });

/**
 * @param {number[]} at
 * @param {number} radians on the screen
 * @param {string} style
 */
function arrowhead([x, y], radians, style) {
  const transform = `translate(${x} ${y}) rotate(${(radians * 180) / Math.PI})`;
  return svg("path", { class: style, d: "M4 0l-10 -4.5v9z", transform });
}

/**
 * Squares of a round size, with the axes.
 * @param {View} view
 */
function grid(view) {
  const { width, height, scale } = view;
  const stepMm = roundStep(GRID_PX / scale);
  const [x, y] = onScreen(view, [0, 0]);
  const step = stepMm * scale;
  let lines = "";
  for (let at = x % step; at < width; at += step) lines += `M${at} 0V${height}`;
  for (let at = y % step; at < height; at += step) lines += `M0 ${at}H${width}`;
  return [
    stroke("layout-grid", lines),
    stroke("layout-axes", `M${x} 0V${height}M0 ${y}H${width}`),
    svg(
      "text",
      { class: "layout-small", x: 8, y: height - 8 },
      text("editor.grid", { size: length(stepMm) }),
    ),
  ];
}

/**
 * @param {BeltPath} path
 * @param {View} view
 */
export function beltLine({ spans, pulleys, clockwise }, view) {
  const pieces = spans.map((span, index) => {
    const next = (index + 1) % spans.length;
    const { diameter_mm, wrap_deg, side } = pulleys[next];
    const radius = (diameter_mm / 2) * view.scale;
    const flags = `0 ${Number(wrap_deg > 180)} ${Number(clockwise === (side === "inside"))}`;
    return `L${onScreen(view, span.to_mm)}A${radius} ${radius} ${flags} ${onScreen(view, spans[next].from_mm)}`;
  });
  return `M${onScreen(view, spans[0].from_mm)}${pieces.join("")}Z`;
}

/**
 * The way that each span runs; the one to pluck, and those at fault.
 * @param {Sketch} sketch
 * @param {View} view
 * @param {number[]} faulty
 */
function spanMarks({ path, layout, runs }, view, faulty) {
  return (path?.spans ?? []).flatMap((span, index) => {
    const [[x1, y1], [x2, y2]] = [onScreen(view, span.from_mm), onScreen(view, span.to_mm)];
    const [size, angle] = [Math.hypot(x2 - x1, y2 - y1), Math.atan2(y2 - y1, x2 - x1)];
    const along = (/** @type {number} */ share) => [x1 + share * (x2 - x1), y1 + share * (y2 - y1)];
    const [x, y] = along(0.5);
    const plucked = layout?.pluck_span === index + 1;
    const outwards = path?.clockwise === x2 >= x1 ? -8 : 17;
    const upright = `translate(${x} ${y}) rotate(${(Math.atan((y2 - y1) / (x2 - x1 || 1e-9)) * 180) / Math.PI})`;
    return [
      faulty.includes(index + 1) && stroke("layout-fault", `M${x1} ${y1}L${x2} ${y2}`),
      runs && size > 24 && arrowhead(along(plucked ? 0.25 : 0.5), angle, "layout-way"),
      plucked && svg("circle", { class: "layout-pluck", cx: x, cy: y, r: 4 }),
      plucked &&
        size > 70 &&
        svg(
          "text",
          { class: "layout-small layout-middle", y: outwards, transform: upright },
          text("editor.pluck"),
        ),
    ];
  });
}

/**
 * The slot or arm, with the places for fitting and for a worn belt.
 * @param {Sketch} sketch
 * @param {View} view
 */
function travel(sketch, view) {
  return (sketch.drawn ?? []).flatMap(({ x_mm, y_mm, to_mm, pivot_mm, outside_mm }, index) => {
    const [start, now] = [onScreen(view, [x_mm, y_mm]), onScreen(view, centres(sketch)[index])];
    if (!to_mm && !pivot_mm) return [];
    const ends = travelEnds(sketch).map((place) => {
      const [cx, cy] = onScreen(view, place);
      return svg("circle", { class: "layout-ghost", cx, cy, r: (outside_mm / 2) * view.scale });
    });
    if (to_mm) return [...ends, stroke("layout-slot", `M${start}L${onScreen(view, to_mm)}`)];
    const [cx, cy] = onScreen(view, pivot_mm ?? []);
    const pivot = svg("circle", { class: "layout-pivot", cx, cy, r: 4 });
    return [...ends, stroke("layout-slot", `M${cx} ${cy}L${now}`), pivot];
  });
}

/**
 * Below (1) or above (−1), whichever is outside the loop: beyond the belt's arc, or behind a pulley that runs on its back.
 * @param {Sketch} sketch
 * @param {number} index
 */
function captionSide({ path, runs }, index) {
  if (!path || !runs) return 1;
  const [arriving, leaving] = [path.spans.at(index - 1), path.spans[index]].map((span) =>
    [0, 1].map((axis) => (span ? (span.to_mm[axis] - span.from_mm[axis]) / (span.length_mm || 1) : 0)),
  );
  const rise = (arriving[1] - leaving[1]) * (path.pulleys[index].side === "back" ? -1 : 1);
  return rise > 0.05 ? -1 : 1;
}

/**
 * @param {Sketch} sketch
 * @param {View} view
 * @param {number[]} faulty
 */
function pulleys(sketch, view, faulty) {
  const laid = sketch.layout?.pulleys;
  const most = Math.max(1e-9, ...(laid ?? []).map((pulley) => pulley.shaft_load_n));
  const layers = (sketch.drawn ?? []).map(({ outside_mm, size, toothed, flat }, index) => {
    const [cx, cy] = onScreen(view, centres(sketch)[index]);
    const r = (outside_mm / 2) * view.scale;
    const idle = flat || laid?.[index].role === "idler";
    const style = `layout-wheel${idle ? " layout-idle" : ""}${faulty.includes(index + 1) ? " layout-faulty" : ""}`;
    const lines = [sizeWords({ size, toothed }), laid && !idle && quantity(laid[index].rpm, "rpm", 0)].filter(
      Boolean,
    );
    const side = captionSide(sketch, index);
    const beside = side > 0 ? cy + r + 16 : cy - r - 8 - 13 * (lines.length - 1);
    const top = idle && r > ROOMY_PX ? cy + (side > 0 ? 20 : -12) : beside;
    const reach = laid ? 10 + (ARROW_PX * laid[index].shaft_load_n) / most : 0;
    const angle = (-(laid?.[index].shaft_load_deg ?? 0) * Math.PI) / 180;
    const tip = [cx + reach * Math.cos(angle), cy + reach * Math.sin(angle)];
    return {
      under: svg("circle", { class: style, cx, cy, r }),
      over: [
        reach > 15 && stroke("layout-load", `M${cx} ${cy}L${tip}`),
        reach > 15 && arrowhead(tip, angle, "calc-force"),
        svg("circle", { class: index ? "layout-hub" : "layout-hub layout-driver", cx, cy, r: 8 }),
        svg("text", { class: "layout-number layout-middle", x: cx, y: cy + 4 }, `${index + 1}`),
        ...lines.map((line, row) => svg("text", { class: "layout-middle", x: cx, y: top + 13 * row }, line)),
      ],
    };
  });
  return { under: layers.map(({ under }) => under), over: layers.flatMap(({ over }) => over) };
}

/**
 * @param {Sketch} sketch
 * @param {View} view
 * @param {BeltPath | null} [lastGood] drawn faintly
 */
export function layoutDrawing(sketch, view, lastGood) {
  const said = [...sketch.problems, ...(sketch.layout?.failures ?? [])];
  /** @param {string} name */
  const marked = (name) => said.flatMap(({ values }) => /** @type {number[]} */ (values[name] ?? []));
  const wheels = pulleys(sketch, view, marked("pulleys"));
  const label = text("editor.drawing", { count: sketch.drawn?.length ?? 0 });
  return svg(
    "svg",
    {
      class: "layout-drawing",
      viewBox: `0 0 ${view.width} ${view.height}`,
      role: "img",
      "aria-label": label,
    },
    grid(view),
    lastGood && stroke("layout-ghost", beltLine(lastGood, view)),
    wheels.under,
    travel(sketch, view),
    sketch.path && stroke(sketch.runs ? "calc-belt" : "calc-belt layout-broken", beltLine(sketch.path, view)),
    spanMarks(sketch, view, marked("spans")),
    wheels.over,
  );
}
