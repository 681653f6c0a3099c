// What the other scripts share. Every picture and every sound of the page was worked out by Pitchsail.
"use strict";

/**
 * @typedef {[hertz: number, amplitude: number, radians: number, pan: number]} Tone
 * @typedef {{tones: Tone[], loop?: number}} Sound
 * @typedef {{text: string, sound: Sound, pictures: string[]}} Position
 * @typedef {{name: string, start: number, positions: Position[]}} Slider
 * @typedef {{sound: Sound, identity: object, amplitude: number, start: number}} Match
 * @typedef {{number: number, title: string, slider?: Slider, question?: string, isChallenge?: boolean, match?: Match,
 *            limenHz?: number}} Step
 * @typedef {{widestPercent: number, rungs: number, firstRung: number, coarseReversals: number, allReversals: number,
 *            mostTrials: number, toneLength: number, secondOnset: number, amplitude: number}} StaircaseRules
 * @typedef {{lesson: string, steps: Step[], loops: {address: string, from: number, to: number}[],
 *            staircase: StaircaseRules, words: Record<string, string>, opening: string, closing: string,
 *            longestName: number, longestAnswer: number}} Homework
 * @typedef {{name: string, sheet: string, texts: Record<number, string>, matches: Record<number, number>,
 *            trials: Record<number, string>}} Work
 */

const source = /** @type {HTMLElement} */ (document.getElementById("homework")).textContent || "";
/** @type {Homework} */
const homework = JSON.parse(source);

/** @param {string} key @param {...(string|number)} values */
function say(key, ...values) {
    return homework.words[key].replace(/%(\d)/g, (_, place) => String(values[place - 1]));
}

/** @param {number} value @param {number} digits */
function rounded(value, digits) {
    return Number(value.toPrecision(digits));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {Record<string, string|number>} attributes @param {...(Node|string)} children
 */
function make(tag, attributes, ...children) {
    const element = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes))
        element.setAttribute(name, String(value));
    element.append(...children);
    return element;
}

/** @param {string} text @param {() => void} act @param {Record<string, string>} attributes */
function makeButton(text, act, attributes = {}) {
    const button = make("button", {type: "button", ...attributes}, text);
    button.addEventListener("click", act);
    return button;
}

function makeStatus() {
    return make("p", {class: "status", role: "status"});
}
