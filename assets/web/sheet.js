// The student's answers, and handing them in.
"use strict";

/** The student's answers, which outlast a reload where the browser allows that. */
class Sheet {
    constructor() {
        this.key = `pitchsail ${source.length} ${homework.lesson}`;
        const sheet = Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");
        /** @type {Work} */
        this.work = {name: "", sheet, texts: {}, matches: {}, trials: {}};
        /** @type {() => void} */
        this.onChange = () => undefined;
        try {
            Object.assign(this.work, JSON.parse(localStorage.getItem(this.key) || "{}"));
        } catch (error) {
            this.key = "";
        }
    }

    /** @param {(work: Work) => void} change */
    edit(change) {
        change(this.work);
        this.onChange();
        try {
            if (this.key)
                localStorage.setItem(this.key, JSON.stringify(this.work));
        } catch (error) {
            this.key = "";
        }
    }

    /** @param {Step} step @returns {boolean[]} whether each thing that it asks for is done */
    tasksOf(step) {
        const {texts, matches, trials} = this.work;
        return [
            ...(step.question || step.isChallenge ? [Boolean(texts[step.number])] : []),
            ...(step.match ? [step.number in matches] : []),
            ...(step.limenHz ? [step.number in trials] : []),
        ];
    }

    /** Letters and digits in short lines, which survive any mail. */
    resultText() {
        const {name, sheet, texts, matches, trials} = this.work;
        const steps = homework.steps;
        const result = {
            name: name.trim(),
            sheet,
            lesson: homework.lesson,
            answers: steps.filter((step) => texts[step.number]).map((step) => ({
                question: step.question ? `${step.number}. ${step.question}` : step.title,
                text: texts[step.number],
            })),
            matches: steps.flatMap(({match, number}) =>
                match && number in matches ? [{sound: match.identity, hz: matches[number]}] : []),
            limens: steps.filter((step) => step.number in trials)
                .map((step) => ({hz: step.limenHz, trials: trials[step.number]})),
        };
        const bytes = Array.from(new TextEncoder().encode(JSON.stringify(result)), (byte) => String.fromCharCode(byte));
        const code = btoa(bytes.join("")).replace(/.{1,60}/g, "$&\n");
        return `${homework.opening}\n${code}${homework.closing}\n${result.name}: ${homework.lesson}\n`;
    }
}

const sheet = new Sheet();

function makeHandIn() {
    const name = make("input", {type: "text", maxlength: homework.longestName, autocomplete: "name", dir: "auto"});
    const code = make("textarea", {rows: 4, readonly: "", class: "code"});
    const [tally, status] = [make("p", {}), makeStatus()];
    name.value = sheet.work.name;
    name.addEventListener("input", () => sheet.edit((work) => {
        work.name = name.value;
    }));
    sheet.onChange = () => {
        const tasks = homework.steps.flatMap((step) => sheet.tasksOf(step));
        const missing = homework.steps.filter((step) => sheet.tasksOf(step).includes(false)).map((step) => step.number);
        tally.textContent = say("done", tasks.filter(Boolean).length, tasks.length)
            + (missing.length ? ` ${say("missing", missing.join(", "))}` : "");
        code.value = name.value.trim() ? sheet.resultText() : "";
        status.textContent = "";
    };
    const withName = (/** @type {() => void} */ act) => () => {
        if (code.value)
            return act();
        status.textContent = say("needName");
        return name.focus();
    };
    const save = () => {
        const file = `${`${name.value} ${homework.lesson}`.trim().replace(/[\s\\/:*?"<>|.]+/g, "-").slice(0, 60)}.txt`;
        make("a", {download: file, href: URL.createObjectURL(new Blob([code.value], {type: "text/plain"}))}).click();
        status.textContent = say("saved", file);
    };
    const copy = () => {
        code.select();
        // A page that was opened as a file may not have the newer interface.
        status.textContent = say(document.execCommand("copy") ? "copied" : "copyByHand");
    };
    sheet.onChange();
    return make("section", {class: "hand-in", "aria-labelledby": "hand-in"}, make("h2", {id: "hand-in"}, say("handIn")), tally,
        make("label", {}, say("yourName"), name),
        make("div", {class: "row wide"}, makeButton(say("save"), withName(save), {class: "leading"}),
            makeButton(say("copy"), withName(copy))),
        status, make("label", {}, say("result"), code));
}
