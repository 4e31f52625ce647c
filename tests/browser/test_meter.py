"""The frequency meter, on synthetic sound: the detector alone, and then through the microphone."""

import base64
import wave

import numpy as np
import pytest
from playwright.sync_api import expect

from support.calculator import TENSION, calculator
from support.chromium import launch

SECONDS = 1.7
PLUCKED_AT_S = 0.42
FREQUENCIES_HZ = np.geomspace(20, 600, 13)

HEAR = """async ([samples, rate]) => {
    const { pluckListener } = await import("../assets/calculator/meter/plucks.js");
    const sound = new Float32Array(Uint8Array.from(atob(samples), (byte) => byte.charCodeAt(0)).buffer);
    const listen = pluckListener(rate);
    const frames = [];
    for (let at = 0; at < sound.length; at += 128) frames.push(...listen(sound.subarray(at, at + 128)));
    return frames.flatMap((frame) => frame.hz ?? []);
}"""
KEEP_STREAM = """const ask = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
    navigator.mediaDevices.getUserMedia = async (wish) => (window.stream = await ask(wish)); 0"""


def sound(
    rate, *, hz=0, harmonics=(1, 0.5, 0.3), level=0.3, decay_s=0.35, hiss=0.02, hum=0, mains_hz=50, knock=0
):
    """A pluck, whose higher harmonics die sooner, over the noises of a workshop. Full scale is 1."""
    random = np.random.default_rng(int(hz * 100))
    time = np.arange(int(rate * SECONDS)) / rate
    since = np.maximum(time - PLUCKED_AT_S, 0)
    total = hiss * random.standard_normal(time.size)
    for order, share in enumerate((1, 0.4, 0.3), 1):
        total += hum * share * np.sin(2 * np.pi * mains_hz * order * time)
    thud = np.convolve(random.standard_normal(time.size), np.hanning(rate // 400), "same")
    event = knock * thud / thud.std() * np.exp(-since / 0.03)
    for order, share in enumerate(harmonics if hz else (), 1):
        fading = np.exp(-since / decay_s * (0.6 + 0.4 * order))
        event += level * share * fading * np.sin(2 * np.pi * (hz * order * since + random.random()))
    return np.clip(total + event * (since > 0), -1, 1)


def tones(*parts, rate=16000):
    """Tones that start together, each as (Hz, amplitude, seconds to fall to 1/e), over a faint hiss."""
    since = np.maximum(np.arange(int(rate * SECONDS)) / rate - PLUCKED_AT_S, 0)
    hiss = 0.004 * np.random.default_rng(1).standard_normal(since.size)
    return hiss + sum(level * np.exp(-since / s) * np.sin(2 * np.pi * hz * since) for hz, level, s in parts)


@pytest.fixture(scope="module")
def hear(browser, unjoined_url):
    """The readings that a sound gives."""
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(f"{unjoined_url}en/")

        def readings(recording=None, rate=16000, **recipe):
            recording = sound(rate, **recipe) if recording is None else recording
            samples = base64.b64encode(recording.astype("<f4").tobytes()).decode()
            return page.evaluate(HEAR, [samples, rate])

        yield readings


@pytest.mark.parametrize(
    "recipe",
    [
        {"rate": 48000},
        {"harmonics": (1,), "rate": 44100},
        {"harmonics": (0.15, 1, 0.6, 0.3)},
        {"harmonics": (0, 1, 0.7, 0.4)},
        {"hiss": 0.08},
        {"hum": 0.03, "knock": 0.1},
        {"level": 1.5, "decay_s": 0.8},
    ],
    ids=["plain", "pure", "weak fundamental", "no fundamental", "noisy", "hum and knock", "clipped"],
)
def test_plucks_are_read_within_one_percent_across_the_range(hear, recipe):
    for hz in FREQUENCIES_HZ:
        assert hear(hz=hz, **recipe) == [pytest.approx(hz, rel=0.01)]


@pytest.mark.parametrize(
    "recipe", [{"hiss": 0.3}, {"hum": 0.15}, {"decay_s": 0.05}], ids=["loud hiss", "loud hum", "dead belt"]
)
def test_a_poor_signal_gives_no_reading_rather_than_a_wrong_one(hear, recipe):
    for hz in FREQUENCIES_HZ:
        assert hear(hz=hz, **recipe) in ([], [pytest.approx(hz, rel=0.01)])


@pytest.mark.parametrize(
    "recipe",
    [
        {"hiss": 0},
        {"hiss": 0.3},
        {"hum": 0.3},
        {"hum": 0.3, "mains_hz": 60},
        {"knock": 0.4},
        {"hum": 0.05, "knock": 0.4},
        {"hz": 80, "level": 0.0005, "hiss": 0.0001},
        {"hz": 80, "decay_s": 1000},
        {"hz": 15},
        {"hz": 700},
    ],
    ids=str,
)
def test_noise_hum_a_faint_or_steady_tone_and_one_out_of_range_give_no_reading(hear, recipe):
    assert hear(**recipe) == []


@pytest.mark.parametrize("frame_s", [0.02, 0.06, 0.15])
def test_a_frame_that_rings_briefly_is_not_taken_for_the_belt(hear, frame_s):
    for level, belt_s in ((0, 1), (0.02, 0.15), (0.05, 0.06), (0.1, 0.4)):
        belt = (110, level, belt_s), (220, level / 3, belt_s / 2)
        assert hear(tones((237, 0.4, frame_s), *belt)) in ([], [pytest.approx(110, rel=0.01)])


def test_a_belt_that_outlasts_its_frame_is_read(hear):
    heard = hear(tones((237, 0.3, 0.02), (110, 0.2, 0.4), (220, 0.06, 0.2)))
    assert heard == [pytest.approx(110, rel=0.01)]


@pytest.mark.parametrize("odd", [0.3, 0.03], ids=["loudest", "faint"])
def test_odd_harmonics_that_do_not_die_away_do_not_double_the_reading(hear, odd):
    """The even ones are a little flat, as those of a real string can be."""
    heard = hear(tones((103, odd, 100), (205, 0.2, 0.3), (309, odd / 3, 100), (410, 0.08, 0.3)))
    assert heard == [pytest.approx(103, rel=0.01)]


def test_a_faint_tone_between_the_harmonics_does_not_halve_the_reading(hear):
    heard = hear(tones((400, 0.3, 0.4), (600, 0.012, 0.4), (800, 0.15, 0.3)))
    assert heard in ([], [pytest.approx(400, rel=0.01)])


def test_a_pluck_goes_from_the_microphone_to_a_verdict(playwright, site_url, tmp_path):
    """A used CEW-1280 on 32 and 64 teeth wants 97 Hz, so 73.4 Hz is slack."""
    with wave.open(str(tmp_path / "pluck.wav"), "wb") as file:
        file.setparams((1, 2, 48000, 0, "NONE", ""))
        file.writeframes((sound(48000, hz=73.4) * 32767).astype("<i2").tobytes())
    flags = (
        "--use-fake-device-for-media-stream",
        f"--use-file-for-fake-audio-capture={tmp_path / 'pluck.wav'}",
    )
    with (
        launch(playwright, *flags) as browser,
        calculator(browser, site_url, query=TENSION, permissions=["microphone"]) as calc,
    ):
        page = calc.page
        page.evaluate(KEEP_STREAM)
        calc.click("Start the microphone", "button")
        requests = []
        page.on("request", lambda request: requests.append(request.url))
        expect(page.locator("[data-verdict]")).to_have_text("Slack")
        assert float(calc.query["frequency"]) == pytest.approx(73.4, rel=0.01)
        settings = page.evaluate("stream.getTracks()[0].getSettings()")
        assert not any(settings[name] for name in ("echoCancellation", "noiseSuppression", "autoGainControl"))
        assert [url for url in requests if not url.endswith(("tap.js", ".svg"))] == []

        calc.click("Check a drive")
        assert page.evaluate("stream.getTracks()[0].readyState") == "ended"


def test_a_refused_microphone_leaves_the_frequency_to_be_typed(playwright, site_url):
    with (
        launch(playwright, "--use-fake-device-for-media-stream", "--deny-permission-prompts") as browser,
        calculator(browser, site_url, query=TENSION) as calc,
    ):
        calc.click("Start the microphone", "button")
        expect(calc.page.locator("#calc-meter-status")).to_contain_text("refused. Allow it in the browser")
        expect(calc.fill(frequency="300").page.locator("[data-verdict]")).to_have_text("Tight")


def test_sound_that_never_starts_is_given_up_and_the_microphone_released(playwright, site_url):
    stall = """window.AudioContext = class extends AudioContext {
        constructor() { super(); this.suspend(); }
        resume() { return new Promise(() => {}); }
    }; 0"""
    with (
        launch(playwright, "--use-fake-device-for-media-stream") as browser,
        calculator(browser, site_url, query=TENSION, permissions=["microphone"]) as calc,
    ):
        calc.page.evaluate(KEEP_STREAM)
        calc.page.evaluate(stall)
        calc.click("Start the microphone", "button")
        expect(calc.page.locator("#calc-meter-status")).to_contain_text("did not start", timeout=15_000)
        assert calc.page.evaluate("stream.getTracks()[0].readyState") == "ended"
