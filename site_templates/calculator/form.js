/** The form: shows the state, turns edits into changes of it, and marks the bad fields. */

import { CLUES, items } from "./address.js";
import { combobox } from "./combobox.js";
import { all, html, one } from "./dom.js";
import { inThisJob, showContext, swapOnClick } from "./form-context.js";
import { blank, change, changed, state } from "./state.js";
import { fromField, hasOwnUnit, isUs, toField, unitsOf } from "./units.js";

/** @typedef {import("./units.js").Kind} Kind */
/** @typedef {HTMLInputElement | HTMLSelectElement} Control */

const RANGE = "..";
const page = one("#calc");
/** @type {HTMLFormElement} */
const form = one("#calc-form");
/** @type {HTMLDetailsElement} */
const more = one("#calc-more");
const controls = /** @type {Control[]} */ ([...form.elements].filter((element) => element.matches("[name]")));
const NAMES = [...new Set(controls.map((control) => control.name))];
/** @type {Set<string>} the inputs that were typed here, and did not come with a link */
const typedHere = new Set();
/** A service factor that came with a link gives way to the machine that the user picks. */
const showApplication = combobox(one("#field-application"), (application) => {
  const givesWay = application && !typedHere.has("service-factor");
  change({ application, ...(givesWay && { "service-factor": "" }) }, "control");
});

/** @param {string} name */
const named = (name) => controls.filter((control) => control.name === name);
/** @param {Control} control */
const kindOf = (control) => /** @type {Kind | undefined} */ (control.dataset.kind);

/**
 * A value that the list lacks gets an option of its own, so that it can be seen and changed.
 * @param {HTMLSelectElement} select
 * @param {string} value
 */
function showChoice(select, value) {
  select.querySelector("[data-unknown]")?.remove();
  const options = [...select.options];
  const wanted = value || options[0]?.value;
  if (wanted && !options.some((option) => option.value === wanted)) {
    select.append(html("option", { "data-unknown": true, value: wanted }, wanted));
  }
  select.value = wanted;
}

/**
 * @param {HTMLInputElement} box a checkbox or a radio button
 * @param {string} value
 */
function showTick(box, value) {
  const isSwitch = box.value === "1";
  if (!value) box.checked = box.defaultChecked;
  else box.checked = isSwitch ? !/^(0|no|false|off)$/i.test(value) : items(value).includes(box.value);
}

/**
 * The filter may also name single series, which get a chip for as long as they are in it.
 * @param {string} value
 */
function showExtraChips(value) {
  const chips = one(".calc-chips");
  const families = all("input[form]", chips).map((box) => box.getAttribute("value"));
  const extras = items(value).filter((item) => !families.includes(item));
  for (const chip of all("[data-unknown]", chips)) chip.remove();
  for (const item of extras) {
    const drop = () =>
      change(
        {
          family: items(value)
            .filter((other) => other !== item)
            .join(","),
        },
        "control",
      );
    const box = html("input", { type: "checkbox", checked: true, value: item, change: drop });
    const [family, series] = item.split("/");
    const title = all("input[form] + span", chips)[families.indexOf(family)]?.textContent;
    const name = title && series ? `${title} ${series}` : item;
    chips.append(html("label", { "data-unknown": true }, box, html("span", {}, name)));
  }
}

/**
 * A range as two values, or anything else as one. A unit after a range holds for both its ends.
 * @param {string} value
 */
function rangeEnds(value) {
  const [, low, high] = value.match(/^(.+?)\s*\.{2,3}\s*(.+)$/) ?? [];
  if (!low) return [value];
  return [hasOwnUnit(low) ? low : low + (high.match(/\d\s*([a-z"]+)$/i)?.[1] ?? ""), high];
}

/**
 * @param {string} name
 * @param {string} value
 */
function show(name, value) {
  const group = named(name);
  const texts = name === "centre" && state.job === "design" ? rangeEnds(value) : [value];
  if (name === "family") showExtraChips(value);
  for (const [index, control] of group.entries()) {
    const text = texts[index] ?? "";
    if (control instanceof HTMLSelectElement) showChoice(control, value);
    else if (control.role === "combobox") showApplication(value);
    else if (control.type !== "text") showTick(control, value);
    else
      control.value =
        control.inputMode === "text" && !kindOf(control)
          ? text
          : toField(text.trim(), kindOf(control), unitsOf(state));
  }
}

/**
 * A flag's value, as its controls now stand.
 * @param {string} name
 */
function read(name, units = unitsOf(state)) {
  const group = named(name);
  if (group[0].type === "text") {
    const typed = group
      .filter(inThisJob)
      .map((box) => box.value.trim())
      .filter(Boolean);
    const [first = "", second] = typed.map((text) => fromField(text, kindOf(group[0]), units));
    if (!second) return first;
    return (hasOwnUnit(second) && !hasOwnUnit(first) ? first + units.length : first) + RANGE + second;
  }
  const chosen = group.filter((control) => !(control instanceof HTMLInputElement) || control.checked);
  return chosen.map((control) => control.value).join(",");
}

/** @param {boolean} typing the box that has the keyboard is left as it is */
export function showState(typing = false) {
  const units = unitsOf(state);
  /** @type {Record<string, string>} */
  const values = {
    ...state,
    ...showContext(),
    "power-unit": units.power,
    units: isUs(units) ? "us" : "metric",
  };
  const skipped = typing && controls.find((control) => control === document.activeElement)?.name;
  for (const name of NAMES) if (name !== skipped) show(name, values[name] ?? "");
  // Inch shafts come in fractions, and a phone's number pad has no slash.
  for (const box of all("[name$=-shaft]", form)) box.inputMode = isUs(units) ? "text" : "decimal";
  for (const label of all("[data-unit]", page)) {
    const box = /** @type {Control} */ (label.previousElementSibling);
    const kind = kindOf(box);
    label.textContent = kind ? units[kind] : (label.dataset.unit ?? "");
    label.hidden = hasOwnUnit(box.value) || !label.textContent;
  }
}

/**
 * Pulley sizes that were typed before the belt was known are in the unit that it then turns out to take.
 * @returns {import("./state.js").State} the changes that make them so
 */
export function pulleysAsTyped() {
  const blind = ["driver", "driven"].filter((name) => named(name)[0].dataset.typedBlind === state[name]);
  for (const name of blind) delete named(name)[0].dataset.typedBlind;
  const sizes = blind.filter((name) => state[name]).map((name) => [name, read(name)]);
  return Object.fromEntries(sizes.filter(([name, size]) => size !== state[name]));
}

/**
 * Puts each message beside its field, and clears the other fields.
 * @param {{ field: string | null, text: string }[]} problems
 */
export function showProblems(problems) {
  for (const field of all("[data-field]", page)) {
    const name = field.dataset.field ?? "";
    const texts = problems.filter((problem) => problem.field === name).map((problem) => problem.text);
    const message = one(".calc-error", field);
    message.textContent = texts.join(" ");
    message.hidden = !texts.length;
    field.classList.toggle("calc-empty", !state[name]);
    for (const control of named(name)) control.ariaInvalid = texts.length ? "true" : null;
    if (texts.length && more.contains(field)) more.open = true;
  }
}

/**
 * The box that a flag is typed in, if it has one.
 * @param {string | null} name
 */
export function boxFor(name) {
  return controls.find(
    (control) => control.name === name && control.type === "text" && !control.closest("[hidden]"),
  );
}

/** @param {Control} control */
export function focusOn(control) {
  if (more.contains(control)) more.open = true;
  control.focus();
}

/**
 * What a flag's controls show, without a unit.
 * @param {string} name
 */
export function shownValues(name) {
  return named(name).map((control) => {
    if (control instanceof HTMLSelectElement) return control.selectedOptions[0]?.text ?? "";
    if (control.type === "radio") return control.checked ? (control.labels?.[0].textContent ?? "") : "";
    return control.value;
  });
}

/** @param {Event} event */
function edit(event) {
  const control = /** @type {Control} */ (event.target);
  if (!controls.includes(control) || control.role === "combobox") return;
  const { name } = control;
  const units = unitsOf(state);
  const changes = { [name]: read(name) };
  typedHere.add(name);
  if (control.matches("[data-pulley]") && page.dataset.belt === "unknown" && !kindOf(control))
    control.dataset.typedBlind = changes[name];
  if (name === "from") Object.assign(changes, fromClue(control.value));
  if (name === "units") {
    Object.assign(changes, { "power-unit": "", "length-unit": "" });
  } else {
    // Units that were only implied by a value must outlive its being retyped.
    for (const kind of /** @type {Kind[]} */ (["power", "length"])) {
      if (unitsOf(changed(changes))[kind] !== units[kind]) changes[`${kind}-unit`] ??= units[kind];
    }
  }
  change(changes, control.type === "text" ? "typing" : "control");
}

/**
 * Another way to identify a belt leaves the other ways' inputs behind. Tape and caliper read the outside.
 * @param {string} clue
 */
function fromClue(clue) {
  const others = Object.values(CLUES)
    .flat()
    .filter((flag) => !CLUES[clue].includes(flag));
  const outside = clue === "belt" ? "measured" : clue === "pulleys" && !state.driver && "diameter";
  return { ...blank(others), ...(outside && { [outside]: "outside" }) };
}

page.addEventListener("input", edit);
swapOnClick(showState);
