"""homework_test.py PROGRAM: drives a page of homework in Chromium, at the size of a phone."""

import json
import math
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.ui import WebDriverWait

PROGRAM = sys.argv.pop(1)


def scene(*hertz, **more):
    tones = [{"amplitude": 1, "frequency_hz": each} for each in hertz]
    return {"complex": {"tones": tones, **more}, "view": {"complex_panes": ["waveform", "", ""]}}


LESSON = {
    "pitchsail": 3,
    "title": "</script><b>Pitch</b>",
    "steps": [
        {"title": "Up", "question": "How high?", "answer": "The secret", "state": scene(200), "solution": scene(400)},
        {"title": "Match", "controls": ["match"], "state": scene(600, 800, 1000, matching=True)},
        {"title": "Limen", "controls": ["limen"], "state": scene(1000)},
        {"title": "Clicks", "state": scene(200, stimulus={"kind": "clicks", "rate_hz": 120})},
    ],
}

# Whatever the page connects to the loudspeaker goes to an analyser too. Its pitch is the first lag at which it repeats.
LISTENER = """
const connect = AudioNode.prototype.connect;
AudioNode.prototype.connect = function (target) {
    if (target instanceof AudioDestinationNode)
        connect.call(this, window.ear ||= new AnalyserNode(this.context, {fftSize: 8192}));
    return connect.apply(this, arguments);
};
window.pitchHeard = () => {
    const x = new Float32Array(8192);
    window.ear?.getFloatTimeDomainData(x);
    const likeness = (lag) => x.subarray(0, 4096).reduce((sum, value, i) => sum + value * x[i + lag], 0);
    const power = likeness(0);
    if (power < 1e-4) return 0;
    let lag = 1;
    while (lag < 1000 && likeness(lag) > 0.2 * power) ++lag;
    while (lag < 1000 && (likeness(lag) < 0.7 * power || likeness(lag + 1) > likeness(lag))) ++lag;
    const [a, b, c] = [lag - 1, lag, lag + 1].map(likeness);
    return ear.context.sampleRate / (lag + (a - c) / (2 * (a - 2 * b + c)));
};
"""

# Answers from the frequencies of the two tones, with the noise of a listener who is right 70.7% of the time at `limen`.
SIMULATED_RUNS = """
const [limen, runs] = arguments, found = [];
let seed = 1, tones = [], waiting = [];
Math.random = () => (seed = seed * 16807 % 2147483647) / 2147483647;
const normal = () => Math.sqrt(-2 * Math.log(Math.random())) * Math.cos(2 * Math.PI * Math.random());
window.setTimeout = (act, _, ...values) => waiting.push(() => act(...values));
window.clearTimeout = () => { waiting = []; };
window.PeriodicWave = class {};
window.OscillatorNode = class { constructor(_, {frequency}) { tones.push(frequency); } connect() {} start() {} stop() {} };
const section = document.getElementById("step-3"), [start, first, second] = section.querySelectorAll("button");
for (let run = 0; run < runs; ++run) {
    start.click();
    while (start.textContent === "Give up") {
        while (waiting.length) waiting.shift()();
        const [a, b] = tones.splice(0);
        (100 * Math.log(a / b) + normal() * limen / 0.545 > 0 ? first : second).click();
    }
    found.push(parseFloat(section.querySelector(".status").textContent.match(/[\\d.]+(?=%)/)));
}
return found;
"""


def run(*words):
    return subprocess.run([PROGRAM, *map(str, words)], capture_output=True, text=True, check=True).stdout


class HomeworkTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.folder = Path(scratch.name)
        (cls.folder / "lesson.pitchsail").write_text(json.dumps(LESSON))
        run("handout", cls.folder / "lesson.pitchsail", "--no-answers", "-o", cls.folder / "page.html")
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium")
        flags = """--headless=new --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-sync
            --disable-component-update --no-proxy-server --disable-audio-output""".split()
        for flag in [*flags, "--host-resolver-rules=MAP * ~NOTFOUND", *(["--no-sandbox"] if os.geteuid() == 0 else [])]:
            options.add_argument(flag)
        options.add_experimental_option("mobileEmulation", {"deviceMetrics": {"width": 360, "height": 640, "pixelRatio": 2}})
        options.add_experimental_option("prefs", {"download.default_directory": str(cls.folder / "saved")})
        options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
        buses = {"DBUS_SESSION_BUS_ADDRESS": "disabled:", "DBUS_SYSTEM_BUS_ADDRESS": "disabled:"}
        service = Service(shutil.which("chromedriver"), env={**os.environ, **buses, "HOME": scratch.name})
        cls.browser = webdriver.Chrome(service=service, options=options)
        cls.addClassCleanup(cls.browser.quit)
        cls.browser.execute_cdp_cmd("Page.addScriptToEvaluateOnNewDocument", {"source": LISTENER})

    def setUp(self):
        self.browser.get((self.folder / "page.html").as_uri())

    def tearDown(self):
        self.browser.execute_script("localStorage.clear()")
        self.assertEqual([entry for entry in self.browser.get_log("browser") if entry["level"] == "SEVERE"], [])

    def find(self, selector):
        return self.browser.find_element(By.CSS_SELECTOR, selector)

    def press(self, step, text):
        self.browser.find_element(By.XPATH, f"//section[{step}]//button[starts-with(., '{text}')]").send_keys(Keys.ENTER)

    def await_pitch(self, hertz):
        heard = []

        def is_heard(browser):
            heard.append(browser.execute_script("return pitchHeard()"))
            return abs(heard[-1] - hertz) <= 0.003 * hertz

        try:
            WebDriverWait(self.browser, 20, 0.05).until(is_heard)
        except Exception:
            self.fail(f"{hertz} Hz was not heard, but {heard[-20:]}")

    def test_the_sound_and_the_picture_follow_the_slider(self):
        slider, picture = self.find("#step-1 input"), self.find("#step-1 img")
        before = picture.get_attribute("src")
        self.press(1, "Play")
        self.await_pitch(200)
        slider.send_keys(Keys.ARROW_RIGHT * 5)
        self.assertEqual(slider.get_attribute("aria-valuetext"), "250 Hz")
        self.await_pitch(250)
        self.assertNotEqual(picture.get_attribute("src"), before)
        self.assertGreater(picture.get_property("naturalWidth"), 600)
        self.press(1, "Stop")
        self.await_pitch(0)

    def test_a_sound_that_is_not_sines_follows_too(self):
        self.press(4, "Play")
        self.await_pitch(120)
        slider = self.find("#step-4 input")
        slider.send_keys(Keys.END)
        self.await_pitch(float(slider.get_attribute("aria-valuetext").split()[0]))

    def test_the_homework_is_done_by_keyboard_and_comes_back(self):
        self.find("#step-1 textarea").send_keys("An octave ♯")
        self.press(2, "Play")
        self.await_pitch(200)  # the missing fundamental
        self.await_pitch(300)  # and the pure tone, in turn
        self.find("#step-2 input").send_keys(Keys.ARROW_LEFT * 70)  # 700 cents
        self.await_pitch(200)
        self.press(2, "They match")
        [limen] = self.browser.execute_script(SIMULATED_RUNS, 0.5, 1)
        self.browser.refresh()
        self.press(5, "Save")
        self.assertEqual(self.find(".hand-in .status").text, "Type your name first.")
        self.browser.switch_to.active_element.send_keys("Zoë")
        self.assertIn("3 of 3", self.find(".hand-in").text)
        self.press(5, "Save")
        [saved] = WebDriverWait(self.browser, 20).until(lambda _: list(self.folder.glob("saved/*.txt")))
        self.assertLess(saved.stat().st_size, 2000)
        match, run_of_trials, written = map(json.loads, run("answers", saved, "--json").splitlines())
        self.assertEqual((match["student"], match["people"]), ("Zoë", 1))
        self.assertAlmostEqual(match["hz"], 200, delta=0.5)
        self.assertEqual(float(f"{run_of_trials['limen_percent']:.2g}"), limen)
        self.assertEqual((written["question"], written["text"]), ("1. How high?", "An octave ♯"))

    def test_a_simulated_listener_gets_their_limen_back(self):
        for limen in (0.2, 2):
            found = self.browser.execute_script(SIMULATED_RUNS, limen, 60)
            self.assertLess(abs(math.log(statistics.geometric_mean(found) / limen)), math.log(1.25))

    def test_the_staircase_sounds_its_tones(self):
        self.press(3, "Start")
        is_near = lambda browser: min(abs(browser.execute_script("return pitchHeard()") - each) for each in (1000, 1080)) < 3
        self.assertTrue(WebDriverWait(self.browser, 20, 0.02).until(is_near))

    def test_it_fits_a_phone_and_a_screen_reader_can_name_everything(self):
        self.assertEqual(self.browser.title, LESSON["title"])
        self.assertEqual(self.browser.execute_script("return document.documentElement.scrollWidth"), 360)
        nodes = self.browser.execute_cdp_cmd("Accessibility.getFullAXTree", {})["nodes"]
        named = [node for node in nodes if node.get("role", {}).get("value") in ("button", "slider", "textbox", "image", "region")]
        self.assertGreater(len(named), 20)
        self.assertEqual([node for node in named if not node["name"]["value"].strip()], [])
        for control in self.browser.find_elements(By.CSS_SELECTOR, "button, input"):
            self.assertTrue(not control.is_displayed() or control.size["height"] >= 40)

    def test_it_reads_and_plays_without_scripts(self):
        self.browser.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": True})
        self.browser.refresh()
        self.browser.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": False})
        self.assertEqual(self.browser.find_elements(By.CSS_SELECTOR, "button, input"), [])
        self.assertTrue(self.find("#step-1 audio").is_displayed() and self.find("#step-1 img").is_displayed())
        self.assertIn("How high?", self.find("#step-1").text)


if __name__ == "__main__":
    unittest.main()
