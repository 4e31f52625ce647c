/** The microphone, as a stream of frames. The sound goes nowhere else. */

import { pluckListener } from "./plucks.js";

/** A browser's voice processing would remove the very tone that is wanted. */
const UNPROCESSED = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };
/** A phone that is in a call, or whose audio was interrupted, may never start the sound, nor say so. */
const START_LIMIT_MS = 5000;

/**
 * Listens until the function that it returns is called. It throws a `TimeoutError` if no sound comes.
 * @param {(frame: import("./plucks.js").Frame) => void} onFrame
 * @param {() => void} onLost called if the device goes away
 */
export async function openMicrophone(onFrame, onLost) {
  const context = new AudioContext(); // before any wait: Safari allows it only within the click
  /** @type {MediaStream | undefined} */
  let stream;
  /** @type {AudioWorkletNode | undefined} */
  let tap;

  function release() {
    for (const track of stream?.getTracks() ?? []) track.stop();
    tap?.port.close();
    context.close();
  }

  /**
   * Settles when the first sound arrives, which is surer than the promise of `resume`.
   * @param {MediaStream} source
   */
  async function connect(source) {
    await context.audioWorklet.addModule(new URL("tap.js", import.meta.url));
    const listen = pluckListener(context.sampleRate);
    const node = new AudioWorkletNode(context, "tap", { channelCount: 1, channelCountMode: "explicit" });
    tap = node;
    source.getTracks()[0].addEventListener("ended", onLost);
    // The tap writes no output, but some browsers run only what leads to the loudspeaker.
    context.createMediaStreamSource(source).connect(node).connect(context.destination);
    await new Promise((heard, failed) => {
      node.port.onmessage = ({ data }) => {
        heard(undefined);
        listen(data).forEach(onFrame);
      };
      context.resume().catch(failed);
    });
  }

  try {
    stream = await navigator.mediaDevices.getUserMedia({ audio: UNPROCESSED });
    const late = new Promise((_, failed) => {
      setTimeout(failed, START_LIMIT_MS, new DOMException("No sound came", "TimeoutError"));
    });
    await Promise.race([connect(stream), late]);
  } catch (error) {
    release();
    throw error;
  }
  return release;
}
