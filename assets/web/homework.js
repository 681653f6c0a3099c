// Gives each step its slider, its box for an answer, or its match by ear.
"use strict";

/** @param {HTMLElement} section @param {Step} step @param {Slider} slider @param {(text: string) => void} onMoved */
function makeSlider(section, step, slider, onMoved) {
    const pictures = Array.from(section.querySelectorAll(":scope > .figures img"));
    const input = make("input", {type: "range", min: 0, max: slider.positions.length - 1, value: slider.start});
    const value = make("b", {"aria-hidden": "true"});
    const position = () => slider.positions[Number(input.value)];
    const play = new PlayButton(say("play"), say("stop"), () => speaker.hold(position().sound), () => undefined);
    play.element.title = say("playStep", step.number);
    const showValue = () => {
        value.textContent = position().text;
        input.setAttribute("aria-valuetext", position().text);
    };
    input.addEventListener("input", () => {
        if (play.isOn)
            speaker.hold(position().sound);
        showValue();
        pictures.forEach((picture, index) => picture.setAttribute("src", position().pictures[index]));
        section.querySelectorAll(":scope > .reading, :scope > .figures").forEach((part) =>
            part.classList.toggle("outdated", Number(input.value) !== slider.start));
        onMoved(position().text);
    });
    showValue();
    return make("div", {class: "row slider"}, play.element, make("label", {}, `${slider.name} `, value, input));
}

/** @param {Step} step */
function makeAnswerBox(step) {
    const box = make("textarea", {rows: 2, maxlength: homework.longestAnswer, dir: "auto", id: `answer-${step.number}`});
    box.value = sheet.work.texts[step.number] || "";
    box.addEventListener("input", () => sheet.edit((work) => {
        work.texts[step.number] = box.value.trim();
    }));
    return box;
}

/** @param {Step} step @param {Match} match */
function makeMatch(step, match) {
    const [lowest, highest, turnMilliseconds] = [50, 3000, 1100];
    const centsOf = (/** @type {number} */ hertz) => Math.round(1200 * Math.log2(hertz / lowest));
    const kept = sheet.work.matches[step.number];
    const input = make("input", {type: "range", min: 0, max: centsOf(highest), step: 10, id: `match-${step.number}`,
        value: centsOf(kept || match.start)});
    const hertz = () => rounded(lowest * Math.pow(2, Number(input.value) / 1200), 4);
    const [value, status] = [make("b", {"aria-hidden": "true"}), makeStatus()];
    const now = make("p", {class: "status", "aria-hidden": "true"});
    let timer = 0;
    const sound = (/** @type {boolean} */ isTone) => {
        speaker.hold(isTone ? {tones: [[hertz(), match.amplitude, 0, 0]]} : match.sound);
        now.textContent = say(isTone ? "nowTone" : "nowSound");
        clearTimeout(timer);
        timer = setTimeout(sound, turnMilliseconds, !isTone);
    };
    const play = new PlayButton(say("matchPlay"), say("stop"), () => sound(false), () => {
        clearTimeout(timer);
        now.textContent = "";
    });
    const follow = () => {
        value.textContent = `${hertz()} Hz`;
        input.setAttribute("aria-valuetext", value.textContent);
        if (play.isOn)
            sound(true);
    };
    const nudging = (/** @type {number} */ steps) => () => {
        input.stepUp(steps);
        follow();
    };
    const keep = () => {
        speaker.release();
        sheet.edit((work) => {
            work.matches[step.number] = hertz();
        });
        status.textContent = say("matchKept", hertz());
    };
    input.addEventListener("input", follow);
    follow();
    status.textContent = kept ? say("matchKept", kept) : "";
    return make("div", {}, make("div", {class: "row wide"}, play.element), now,
        make("label", {for: input.id}, `${say("matchTone")} `, value),
        make("div", {class: "row"}, makeButton("−", nudging(-1), {"aria-label": say("lower")}), input,
            makeButton("+", nudging(1), {"aria-label": say("higher")})),
        make("div", {class: "row wide"}, makeButton(say("matchKeep"), keep)), status);
}

/** @param {Step} step */
function enliven(step) {
    const section = /** @type {HTMLElement} */ (document.getElementById(`step-${step.number}`));
    const figures = section.querySelector(":scope > .figures");
    if (!figures)
        return;
    const box = step.question || step.isChallenge ? makeAnswerBox(step) : undefined;
    const answerBySlider = (/** @type {string} */ text) => {
        if (box && step.isChallenge) {
            box.value = text;
            box.dispatchEvent(new Event("input"));
        }
    };
    const parts = [
        ...(step.slider ? [makeSlider(section, step, step.slider, answerBySlider)] : []),
        ...(step.match ? [makeMatch(step, step.match)] : []),
        ...(step.limenHz ? [makeLimenTest(step, step.limenHz)] : []),
    ];
    figures.after(...parts);
    if (parts.length)
        section.querySelectorAll(":scope > audio").forEach((player) => player.setAttribute("hidden", ""));
    if (!box)
        return;
    const asked = Array.from(section.querySelectorAll(":scope > .question")).pop() || figures;
    asked.id = `question-${step.number}`;
    box.setAttribute("aria-describedby", asked.id);
    asked.after(make("label", {}, say("yourAnswer"), box));
}

homework.steps.forEach(enliven);
if (homework.steps.some((step) => sheet.tasksOf(step).length))
    /** @type {HTMLElement} */ (document.querySelector("main")).append(makeHandIn());
