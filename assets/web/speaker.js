// Sound, through Web Audio.
"use strict";

const fadeSeconds = 0.015;

/** One thing sounds at a time. A browser starts sound only after a tap, so nothing is opened before. */
class Speaker {
    constructor() {
        /** @type {AudioContext|undefined} */
        this.context = undefined;
        /** @type {Map<number, Promise<AudioBuffer>>} */
        this.loops = new Map();
        /** @type {(() => void)[]} */
        this.fadeOuts = [];
        /** @type {(() => void)|undefined} */
        this.onLost = undefined;
        document.addEventListener("play", () => this.release(), true);
    }

    /** @param {() => void} onLost called once something else takes over, or it is released */
    take(onLost) {
        this.release();
        document.querySelectorAll("audio").forEach((player) => player.pause());
        // Or an iPhone's silent switch would mute it.
        const session = /** @type {{audioSession?: {type: string}}} */ (/** @type {unknown} */ (navigator)).audioSession;
        if (session)
            session.type = "playback";
        this.context = this.context || new AudioContext();
        this.context.resume();
        this.onLost = onLost;
    }

    release() {
        const onLost = this.onLost;
        this.onLost = undefined;
        this.silence();
        if (onLost)
            onLost();
    }

    silence() {
        this.fadeOuts.splice(0).forEach((fadeOut) => fadeOut());
    }

    /** @param {Sound} sound fades in as the last one fades out */
    hold(sound) {
        this.silence();
        this.add(sound, 0);
    }

    /** @param {Sound} sound @param {number} delay @param {number} [length] in seconds; without one it goes on */
    add(sound, delay, length) {
        const context = this.context;
        if (!context)
            return;
        // All its tones start at one instant, a little ahead, so that their phases are those given.
        const start = context.currentTime + 0.02 + delay;
        const level = new GainNode(context, {gain: 0});
        level.gain.setValueAtTime(0, start);
        level.gain.linearRampToValueAtTime(1, start + fadeSeconds);
        level.connect(context.destination);
        /** @type {AudioScheduledSourceNode[]} */
        const sources = sound.tones.map((tone) => this.oscillatorOf(context, tone, level));
        sources.forEach((each) => each.start(start));
        let isOver = false;
        const fadeOutAt = (/** @type {number} */ time) => {
            isOver = true;
            level.gain.cancelScheduledValues(time);
            level.gain.setTargetAtTime(0, time, fadeSeconds / 3);
            sources.forEach((each) => each.stop(time + 4 * fadeSeconds));
        };
        if (length)
            fadeOutAt(start + length - fadeSeconds);
        this.fadeOuts.push(() => fadeOutAt(context.currentTime + 0.02));
        if (sound.loop === undefined)
            return;
        const {from, to} = homework.loops[sound.loop];
        this.bufferOf(context, sound.loop).then((buffer) => {
            if (isOver)
                return;
            const loop = new AudioBufferSourceNode(context, {buffer, loop: true, loopStart: from, loopEnd: to});
            loop.connect(level);
            loop.start(0, from);
            sources.push(loop);
        });
    }

    /** @param {AudioContext} context @param {Tone} tone @param {AudioNode} output */
    oscillatorOf(context, [frequency, amplitude, radians, pan], output) {
        const periodicWave = new PeriodicWave(context, {
            real: [0, amplitude * Math.sin(radians)],
            imag: [0, amplitude * Math.cos(radians)],
            disableNormalization: true,
        });
        const oscillator = new OscillatorNode(context, {frequency, periodicWave});
        (pan ? oscillator.connect(new StereoPannerNode(context, {pan})) : oscillator).connect(output);
        return oscillator;
    }

    /** @param {AudioContext} context @param {number} index */
    bufferOf(context, index) {
        const bytes = () => Uint8Array.from(atob(homework.loops[index].address.split(",")[1]), (c) => c.charCodeAt(0));
        const buffer = this.loops.get(index) || context.decodeAudioData(bytes().buffer);
        this.loops.set(index, buffer);
        return buffer;
    }
}

const speaker = new Speaker();

/** A button that takes the speaker, and says Stop for as long as it has it. */
class PlayButton {
    /** @param {string} text @param {string} stopText @param {() => void} start @param {() => void} stop */
    constructor(text, stopText, start, stop) {
        this.isOn = false;
        this.element = makeButton(text, () => {
            if (this.isOn)
                return speaker.release();
            speaker.take(() => {
                this.isOn = false;
                this.element.textContent = text;
                stop();
            });
            this.isOn = true;
            this.element.textContent = stopText;
            return start();
        }, {class: "leading"});
    }
}
