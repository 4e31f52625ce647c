/**
 * The frequency of one pluck, or nothing where there is doubt.
 *
 * A plucked span gives tones at whole multiples of its frequency, which start with the pluck and die
 * away. Hum was there before and stays, a knock or a hiss has no clear tones, and a frame that is
 * jolted gives one short tone.
 */

import { amplitudeAt, findTones, rms } from "./spectrum.js";

/** @typedef {import("./spectrum.js").Tone} Tone */
/** @typedef {Tone & { order: number }} Harmonic */
/** @typedef {{ samples: number[], before: number[], rateHz: number }} Sound */

export const LOWEST_HZ = 20;
export const HIGHEST_HZ = 600;
/** Tones beyond the range are wanted too: they show that a sound's pitch is outside it. */
const SEARCH_HZ = [10, 1900];
/** The second half of a pluck is at most this loud, against the first. */
const MAX_SUSTAIN = 0.85;
/** A tone that is this much louder than before the pluck is the pluck's, even if it does not die away. */
const MIN_GAIN = 5;
/** A tone with no harmonics must take this long to fall to a third; a frame's ring is shorter. */
const LONE_RING_S = 0.22;
const MAX_STRONGEST_ORDER = 5;
const MAX_ORDER = 12;
/** How far a harmonic may lie from its multiple: a belt's stiffness sharpens them a little. */
const HARMONIC_TOLERANCE = 0.015;
/** A tone this loud, against the strongest, cannot be left unexplained. */
const RIVAL_SHARE = 0.25;
/** A missing fundamental is inferred only from a tone this loud: a fainter one may be something else ringing. */
const EVIDENT_SHARE = 0.1;
/** The greatest standard error of a reading, and the most that two readings of one pluck may differ. */
const MAX_ERROR = 0.003;
const MAX_DISAGREEMENT = 0.006;

/**
 * The part of the sound that is worth analysing: until it has sunk to a twentieth, or into the noise.
 * @param {number[]} samples
 * @param {number} rateHz
 */
function ringing(samples, rateHz) {
  const frame = Math.round(rateHz / LOWEST_HZ);
  const levels = Array.from({ length: Math.floor(samples.length / frame) }, (_, i) =>
    rms(samples.slice(i * frame, (i + 1) * frame)),
  );
  const faint = Math.max(Math.max(...levels) / 20, 1.1 * Math.min(...levels));
  const frames = levels.findIndex((level) => level < faint);
  return samples.slice(0, frame * Math.max(6, Math.round(1.5 * (frames < 0 ? levels.length : frames))));
}

/**
 * @param {Tone} tone
 * @param {Sound} sound
 */
function diesAway({ hz }, { samples, rateHz }) {
  const half = samples.length >> 1;
  const early = amplitudeAt(samples.slice(0, half), rateHz, hz);
  return amplitudeAt(samples.slice(half), rateHz, hz) < MAX_SUSTAIN * early;
}

/**
 * @param {Tone} tone
 * @param {Sound} sound
 */
function isNew({ hz }, { samples, before, rateHz }) {
  if (!before.length) return false;
  return (
    amplitudeAt(samples.slice(0, before.length), rateHz, hz) > MIN_GAIN * amplitudeAt(before, rateHz, hz)
  );
}

/**
 * @param {Tone} tone
 * @param {Sound} sound
 */
function ringsOn({ hz }, { samples, rateHz }) {
  const length = Math.round(LONE_RING_S * rateHz);
  const early = amplitudeAt(samples.slice(0, length), rateHz, hz);
  return amplitudeAt(samples.slice(length, 2 * length), rateHz, hz) > early / 3;
}

/**
 * @param {Tone[]} tones
 * @param {number} fundamentalHz
 * @returns {Harmonic[]}
 */
function harmonicsOf(tones, fundamentalHz) {
  return tones
    .map((tone) => ({ ...tone, order: Math.round(tone.hz / fundamentalHz) }))
    .filter(({ order }) => order >= 1 && order <= MAX_ORDER)
    .filter(({ hz, order }) => Math.abs(hz / order / fundamentalHz - 1) < HARMONIC_TOLERANCE);
}

/**
 * The series that explains the most tones. The strongest tone need not be its first: a phone's
 * microphone weakens low ones.
 * @param {Tone[]} tones
 * @param {Tone} strongest
 */
function bestSeries(tones, strongest) {
  let best = harmonicsOf(tones, strongest.hz);
  for (let order = 2; order <= MAX_STRONGEST_ORDER; order++) {
    const series = harmonicsOf(tones, strongest.hz / order);
    const startsLow = series[0].order === 1 || (series[0].order <= 3 && series[1]?.order <= 5);
    const added = series.filter((one) => !best.some(({ hz }) => hz === one.hz));
    const evident = added.some(
      (one) => one.order === 1 || one.amplitude > EVIDENT_SHARE * strongest.amplitude,
    );
    if (series.length > best.length && startsLow && evident) best = series;
  }
  return best;
}

/**
 * The first harmonic's own frequency if it is sharp enough, else the mean of what each implies.
 * @param {Harmonic[]} series
 * @param {number} seconds the length of sound that they were found in
 */
function fundamental(series, seconds) {
  /** @param {Harmonic} harmonic */
  const error = ({ hz, clarity }) => 1 / (seconds * clarity * hz);
  const [first] = series.filter(({ order }) => order === 1).sort((a, b) => b.amplitude - a.amplitude);
  if (first && error(first) < MAX_ERROR) return first.hz;
  const weight = series.reduce((sum, harmonic) => sum + error(harmonic) ** -2, 0);
  if (weight ** -0.5 > MAX_ERROR) return undefined;
  return series.reduce((sum, one) => sum + (one.hz / one.order) * error(one) ** -2, 0) / weight;
}

/**
 * Whether a tone outside the series, however faint, suggests that the true pitch is a half or a third of it.
 * @param {Tone[]} others
 * @param {number} hz
 */
function hintsLower(others, hz) {
  return [2, 3].some((times) =>
    harmonicsOf(others, hz / times).some(({ order }) => order < 2 * times && order !== times),
  );
}

/**
 * @param {number[]} part the start of the sound's samples
 * @param {Sound} sound
 * @returns {number | undefined} Hz
 */
function estimate(part, sound) {
  const all = findTones(part, sound.rateHz, SEARCH_HZ[0], SEARCH_HZ[1]);
  const dying = all.filter((tone) => diesAway(tone, sound));
  const tones = all.filter((tone) => dying.includes(tone) || isNew(tone, sound));
  if (!dying.length) return undefined;
  const strongest = tones.reduce((a, b) => (b.amplitude > a.amplitude ? b : a));
  const series = bestSeries(tones, strongest);
  const hz = fundamental(series, part.length / sound.rateHz);
  /** @param {Tone} tone */
  const explained = (tone) => series.some((one) => one.hz === tone.hz);
  if (!hz || !dying.some(explained)) return undefined;
  const others = all.filter((tone) => !explained(tone));
  const lone = series.every(({ order }) => order === 1);
  if (lone && (others.some((tone) => tone.hz < hz && tones.includes(tone)) || !ringsOn(strongest, sound)))
    return undefined;
  const rivals = others.filter((tone) => tone.amplitude > RIVAL_SHARE * strongest.amplitude);
  const secondSource = rivals.some((tone) => tones.includes(tone) && tone.hz < MAX_ORDER * hz);
  const humHidesFundamental = rivals.some((hum) => harmonicsOf(series, hum.hz).length === series.length);
  const drowned = rivals.some((tone) => tone.amplitude > strongest.amplitude);
  const hints = sound.before.length ? others.filter((tone) => tones.includes(tone)) : others;
  return secondSource || humHidesFundamental || drowned || hintsLower(hints, hz) ? undefined : hz;
}

/**
 * @param {number[]} samples about a second of sound, from the pluck on
 * @param {number} rateHz 4000 to 8000
 * @param {number[]} before the sound just before it, if that was heard
 * @returns {number | undefined} Hz
 */
export function pluckFrequency(samples, rateHz, before = []) {
  const sound = { samples, before, rateHz };
  const part = ringing(samples, rateHz);
  const hz = estimate(part, sound);
  if (!hz || hz < 0.99 * LOWEST_HZ || hz > 1.01 * HIGHEST_HZ) return undefined;
  // Noise, or a hum close by, pulls a shorter stretch of the same pluck another way.
  const again = estimate(part.slice(0, 0.7 * part.length), sound);
  return again && Math.abs(again / hz - 1) < MAX_DISAGREEMENT ? hz : undefined;
}
