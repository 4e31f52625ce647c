/** Picks the plucks out of a stream of sound. */

import { pluckFrequency } from "./pitch.js";
import { rms } from "./spectrum.js";

/**
 * @typedef {object} Frame
 * @property {number} level RMS, where full scale is 1
 * @property {boolean} ended a sudden sound has been heard out
 * @property {number} [hz] its frequency, if it was a clear pluck
 */

const WORKING_RATE_HZ = 5000;
const LOW_PASS_HZ = 2000;
const HIGH_PASS_HZ = 8;
/** One cycle of the lowest frequency. */
const FRAME_S = 0.05;
const PLUCK_FRAMES = 20;
const SHORTEST_PLUCK_FRAMES = 8;
const BACKGROUND_FRAMES = 5;
/** A pluck is this much louder than the moment before it, and louder than −60 dB of full scale. */
const MIN_RISE = 1.7;
const MIN_LEVEL = 0.001;

/**
 * A windowed-sinc low-pass filter.
 * @param {number} length
 * @param {number} cutoff as a share of the sampling rate
 */
function lowPassTaps(length, cutoff) {
  return Array.from({ length }, (_, i) => {
    const x = 2 * Math.PI * cutoff * (i + 0.5 - length / 2);
    return 2 * cutoff * (Math.sin(x) / x) * Math.sin((Math.PI * (i + 0.5)) / length) ** 2;
  });
}

/**
 * A function that keeps the band of interest from each chunk of a stream, and one sample in `step`.
 * @param {number} inputRateHz
 * @param {number} step
 */
function downsampler(inputRateHz, step) {
  const taps = lowPassTaps(16 * step, LOW_PASS_HZ / inputRateHz);
  const follow = (2 * Math.PI * HIGH_PASS_HZ * step) / inputRateHz;
  /** @type {number[]} */
  let pending = [];
  let offset = 0;
  return (/** @type {ArrayLike<number>} */ chunk) => {
    const input = pending.concat(Array.from(chunk));
    const output = [];
    let start = 0;
    for (; start + taps.length <= input.length; start += step) {
      let sample = 0;
      for (let i = 0; i < taps.length; i++) sample += taps[i] * input[start + i];
      offset += follow * (sample - offset);
      output.push(sample - offset);
    }
    pending = input.slice(start);
    return output;
  };
}

/**
 * A function that takes each chunk of a stream in turn, and reports on the frames that it completes.
 * @param {number} inputRateHz
 * @returns {(chunk: ArrayLike<number>) => Frame[]}
 */
export function pluckListener(inputRateHz) {
  const step = Math.max(1, Math.floor(inputRateHz / WORKING_RATE_HZ));
  const rateHz = inputRateHz / step;
  const frameLength = Math.round(FRAME_S * rateHz);
  const downsample = downsampler(inputRateHz, step);
  const levels = Array(BACKGROUND_FRAMES).fill(0);
  /** @type {number[]} */
  const pending = [];
  /** @type {number[][]} the frames since the pluck */
  let pluck = [];
  /** @type {number[][]} the latest frames */
  let recent = [];
  /** @type {number[]} the sound before the pluck */
  let before = [];

  /** @param {number[]} samples */
  function take(samples) {
    const level = rms(samples);
    // The frame just before may hold the start of this same pluck.
    const sudden = level > MIN_LEVEL && level > MIN_RISE * Math.max(...levels.slice(0, -1));
    levels.push(level);
    levels.shift();
    const pluckedAgain = sudden && pluck.length > 2;
    const ended = pluck.length === PLUCK_FRAMES || (pluckedAgain && pluck.length > SHORTEST_PLUCK_FRAMES);
    const hz = ended ? pluckFrequency(pluck.slice(0, -1).flat(), rateHz, before) : undefined;
    if (ended || pluckedAgain) pluck = [];
    if (pluck.length) {
      pluck.push(samples);
    } else if (sudden) {
      const loud = Math.max(...samples.map(Math.abs)) / 2;
      pluck.push(samples.slice(samples.findIndex((sample) => Math.abs(sample) > loud)));
      before = recent.length > 2 ? recent.slice(0, -1).flat() : [];
    }
    recent = [...recent.slice(-BACKGROUND_FRAMES), samples];
    return { level, ended, hz };
  }

  return (chunk) => {
    for (const sample of downsample(chunk)) pending.push(sample);
    const frames = [];
    while (pending.length >= frameLength) frames.push(take(pending.splice(0, frameLength)));
    return frames;
  };
}
