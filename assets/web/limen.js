// The test of the difference limen.
"use strict";

/**
 * Where a two-down, one-up staircase stands after these trials. Pitchsail gives the rules, and works the limen out
 * again from the trials that are handed in.
 * @param {string} trials
 */
function staircaseAfter(trials) {
    const rules = homework.staircase;
    const percentAt = (/** @type {number} */ at) => rules.widestPercent * Math.pow(2, -at / 2);
    const reversals = [];
    let [rung, direction] = [rules.firstRung, 0];
    for (const move of trials.match(/11|1?0/g) || []) {
        const next = move === "11" ? 1 : -1;
        if (next === -direction)
            reversals.push(rung);
        direction = next;
        rung = Math.max(0, Math.min(rung + next * (reversals.length < rules.coarseReversals ? 2 : 1), rules.rungs - 1));
    }
    const fine = reversals.slice(rules.coarseReversals);
    const hasSettled = reversals.length >= rules.allReversals;
    return {
        percent: percentAt(rung),
        reversals: reversals.length,
        isOver: hasSettled || trials.length >= rules.mostTrials,
        limen: hasSettled ? percentAt(fine.reduce((sum, each) => sum + each) / fine.length) : undefined,
    };
}

/** @param {Step} step @param {number} hertz */
function makeLimenTest(step, hertz) {
    const rules = homework.staircase;
    const status = makeStatus();
    const progress = make("progress", {max: rules.allReversals, value: 0, "aria-label": say("progress")});
    let [trials, higherComesFirst, mayAnswer, timer] = ["", false, false, 0];
    const allowAnswers = (/** @type {boolean} */ allowed) => {
        mayAnswer = allowed;
        // Not disabled, which would take the keyboard's focus away.
        choices.querySelectorAll("button").forEach((button) => button.setAttribute("aria-disabled", String(!allowed)));
    };
    const ask = () => {
        const higher = hertz * (1 + staircaseAfter(trials).percent / 100);
        higherComesFirst = Math.random() < 0.5;
        (higherComesFirst ? [higher, hertz] : [hertz, higher]).forEach((frequency, place) =>
            speaker.add({tones: [[frequency, rules.amplitude, 0, 0]]}, place * rules.secondOnset, rules.toneLength));
        timer = setTimeout(allowAnswers, 1000 * rules.secondOnset, true);
    };
    const showLimen = (/** @type {number|undefined} */ limen) => {
        status.textContent = limen ? say("limenFound", rounded(limen, 2), rounded(hertz * limen / 100, 2), rounded(hertz, 4))
            : say("limenLost");
    };
    const answering = (/** @type {boolean} */ first) => () => {
        if (!mayAnswer)
            return;
        allowAnswers(false);
        speaker.silence();
        trials += first === higherComesFirst ? "1" : "0";
        const {reversals, isOver, limen} = staircaseAfter(trials);
        progress.value = reversals;
        status.textContent = say(first === higherComesFirst ? "right" : "wrong");
        timer = setTimeout(ask, 700);
        if (!isOver)
            return;
        speaker.release();
        showLimen(limen);
        play.element.focus();
        if (limen)
            sheet.edit((work) => {
                work.trials[step.number] = trials;
            });
    };
    const choices = make("div", {hidden: ""}, make("div", {class: "row wide"},
        makeButton(say("first"), answering(true)), makeButton(say("second"), answering(false))), progress);
    const play = new PlayButton(say("limenStart"), say("limenStop"), () => {
        [trials, progress.value, choices.hidden, status.textContent] = ["", 0, false, say("listen")];
        allowAnswers(false);
        timer = setTimeout(ask, 700);
    }, () => {
        clearTimeout(timer);
        [choices.hidden, status.textContent] = [true, ""];
    });
    if (step.number in sheet.work.trials)
        showLimen(staircaseAfter(sheet.work.trials[step.number]).limen);
    return make("div", {}, make("p", {}, say("limenAbout")), make("div", {class: "row wide"}, play.element), choices, status);
}
