import { DialogBox } from "./dialog";
import { box, fill, interruptTyping, update } from "./dom";
import { type Engine, messageOf } from "./engine";
import { closeMenuOnPress, placeMenu } from "./menu";
import { listenToPicture } from "./picture_input";
import {
    type AnswerOf,
    type Pair,
    type RegionName,
    type RequestOf,
    type Room,
    type StageCalls,
    type Theme,
    type View,
    type Widget,
    regionNames,
} from "./protocol";
import { DeviceSize, pixelRatioOf, placeIn } from "./screen";
import pictureCss from "./stage.css";
import { guardSliders } from "./touch";
import { imagesAwaited, withImages } from "./webp";
import { shapesOf } from "./widgets";
import widgetsCss from "./widgets.css";

export const stageCss = widgetsCss + pictureCss;

/** The body text of a drawing at a scale of 1, in pixels to the em. */
const drawnTextSize = 14;
/** At a scale of 1. With less room, a diagram is drawn smaller. */
const narrowestDiagram = 280;
/** Of a picture that has no place on the screen, and may still be printed. */
const sizeWhenHidden: Pair = [960, 480];
const millisecondsPerTurn = 30;
const millisecondsToRefineForPaper = 500;
const millisecondsBetweenTries = 2000;

const waiting = new Set<Stage>();
let requested = false;
/** There is one renderer for them all, so two traces at once would keep restarting each other. */
let lastPicture: Promise<unknown> = Promise.resolve();

/** Draws those that wait, a few at a time, so that a page of many figures still scrolls. */
function drawWaiting(): void {
    requested = false;
    const start = performance.now();
    for (const stage of [...waiting]) {
        waiting.delete(stage);
        const before = String(stage.size);
        stage.draw();
        // What it showed may have taken room from the picture, as the inspector does.
        if (String(stage.size) !== before) stage.draw();
        if (performance.now() - start > millisecondsPerTurn) break;
    }
    requestTurn();
}

function requestTurn(): void {
    if (requested || waiting.size === 0) return;
    requested = true;
    requestAnimationFrame(drawWaiting);
}

export interface Surroundings {
    /** The app may take the wheel and every touch; a figure leaves them to its page. */
    wholePage: boolean;
    /** It carries the theme's colours, and holds every element of the stage. */
    root: HTMLElement;
    theme(): Theme;
    room(): Room;
    drawn?(view: View): void;
    /** The user has done something, which is to be kept at once or, in a drag, a little later. */
    acted(when: "now" | "soon"): void;
    runErrands(): void;
}

/** One live picture with its controls. It is drawn only while it is seen, and only when something has changed. */
export class Stage {
    readonly regions = Object.fromEntries(regionNames.map((name) => [name, box("div", { class: name })])) as Record<
        RegionName,
        HTMLElement
    >;
    readonly equation = box("p", { class: "equation" });
    readonly canvas = box("canvas", { role: "img", tabindex: 0 }) as HTMLCanvasElement;
    private readonly overlay = box("div", { class: "overlay", "aria-hidden": true });
    readonly picture = box("div", { class: "picture" }, this.canvas, this.overlay, this.regions.motion);
    readonly step = box(
        "div",
        { class: "step" },
        this.regions.words,
        box("div", { class: "doing" }, this.regions.controls, this.regions.navigation),
    );
    private readonly use = (key: string, value: unknown): void => void this.act("use", { key, value });
    private readonly dialogBox = new DialogBox({
        use: this.use,
        press: (event) => this.press(event),
        cancel: () => void this.act("key", { key: "Escape" }),
        pixelsOf: (version) =>
            withImages(() => {
                this.ask("picture", { version });
                return this.engine.made();
            }),
    });
    readonly dialog = this.dialogBox.element;

    /** In the picture's pixels, while the mouse is over it. */
    pointer?: Pair;
    /** Until then an undo step goes on, and a slow picture may be coarse. */
    busyUntil = 0;

    private readonly deviceSize = new DeviceSize(this.picture, () => this.changed());
    private seen = false;
    private view?: View;
    private lastFrame?: number;
    private timer?: number;

    constructor(
        private readonly engine: Engine,
        private readonly id: number,
        private readonly surroundings: Surroundings,
    ) {
        const changed = (): void => this.changed();
        const sightings = new IntersectionObserver((entries) => this.setSeen(entries.at(-1)?.isIntersecting ?? false), {
            rootMargin: "100px",
        });
        new ResizeObserver(changed).observe(this.regions.inspector);
        sightings.observe(surroundings.root);
        engine.addEventListener("lost", changed);
        engine.workers.addEventListener("due", () => {
            if (this.view?.nextFrameIn) changed();
        });
        matchMedia("(prefers-color-scheme: dark)").addEventListener("change", changed);
        surroundings.root.addEventListener("pointerdown", () => (this.busyUntil = Infinity));
        for (const name of ["pointerup", "pointercancel"]) {
            window.addEventListener(name, () => {
                if (this.busyUntil === Infinity) this.keepBusy(0);
            });
        }
        this.regions.notices.setAttribute("role", "status");
        this.regions.words.setAttribute("aria-live", "polite");
        listenToPicture(this, surroundings.wholePage);
        closeMenuOnPress(surroundings.root);
        guardSliders(surroundings.root);
    }

    /** Throws an Error with the engine's message. */
    ask<Name extends keyof StageCalls>(name: Name, request: RequestOf<Name>): AnswerOf<Name> {
        return this.engine.ask(name, { ...request, stage: this.id });
    }

    /** For what the user does: it is drawn, and a failure becomes a notice. */
    act<Name extends keyof StageCalls>(name: Name, request: RequestOf<Name>): AnswerOf<Name> | undefined {
        try {
            return this.ask(name, request);
        } catch (problem) {
            const awaited = imagesAwaited();
            if (awaited) void awaited.then(() => this.act(name, request));
            else this.ask("notify", { severity: "error", text: messageOf(problem) });
            return undefined;
        } finally {
            this.acted(name);
        }
    }

    /** The same for a call that reads files, and whose answer is needed even if an image has first to be decoded. */
    async actOnFiles<Name extends keyof StageCalls>(
        name: Name,
        request: RequestOf<Name>,
    ): Promise<AnswerOf<Name> | undefined> {
        try {
            return await withImages(() => this.ask(name, request));
        } catch (problem) {
            this.ask("notify", { severity: "error", text: messageOf(problem) });
            return undefined;
        } finally {
            this.acted(name);
        }
    }

    /** Hands the engine a key, and keeps it from the browser if it meant anything. */
    press(event: KeyboardEvent): void {
        if (event.altKey || ["Shift", "Control", "Meta", "Tab"].includes(event.key)) return;
        const key = event.key === "=" ? "+" : event.key.length === 1 ? event.key.toUpperCase() : event.key;
        const control = event.ctrlKey || event.metaKey;
        if (this.act("key", { key, control, shift: event.shiftKey })) event.preventDefault();
    }

    /** Makes a PNG of what is on show now, and leaves the page its turns meanwhile. */
    png(size: Pair): Promise<Blob> {
        const capture = this.ask("capture", { size });
        const make = async (): Promise<Blob> => {
            while (!this.ask("png", { capture })) await new Promise((resume) => setTimeout(resume));
            return new Blob([this.engine.made()], { type: "image/png" });
        };
        return (lastPicture = lastPicture.then(make, make));
    }

    private acted(name: keyof StageCalls): void {
        this.changed();
        if (name !== "point") this.surroundings.runErrands();
        this.surroundings.acted(name === "point" || performance.now() < this.busyUntil ? "soon" : "now");
    }

    changed(): void {
        if (this.seen) waiting.add(this);
        requestTurn();
    }

    keepBusy(milliseconds: number): void {
        this.busyUntil = performance.now() + milliseconds;
        setTimeout(() => this.changed(), milliseconds + 1);
    }

    /** The picture's pixels to a CSS pixel. */
    get pixelRatio(): number {
        return this.picture.clientWidth > 0 ? this.size[0] / this.picture.clientWidth : 1;
    }

    get size(): Pair {
        const { pixels } = this.deviceSize;
        return pixels.includes(0) ? sizeWhenHidden : pixels;
    }

    placeOf(event: MouseEvent): Pair {
        return placeIn(this.picture, this.size, event);
    }

    draw(): void {
        this.drawFrame(this.surroundings.theme(), "screen");
    }

    /** At once, seen or not. `changed` brings back what the screen had. */
    drawForPaper(): void {
        const deadline = performance.now() + millisecondsToRefineForPaper;
        this.engine.ask("doWithoutWorkers", {});
        // The first frame makes room for the inspector.
        this.drawFrame("light", "paper");
        do this.drawFrame("light", "paper");
        while (this.view?.nextFrameIn === 0 && performance.now() < deadline);
        if (!this.seen) this.ask("release", {});
    }

    private drawFrame(theme: Theme, medium: "screen" | "paper"): void {
        const { root } = this.surroundings;
        root.style.colorScheme = theme;
        for (const [name, color] of Object.entries(this.engine.palettes[theme]))
            root.style.setProperty(`--${name}`, color);
        const now = performance.now();
        const dragging = now < this.busyUntil;
        const { size, pixelRatio } = this;
        const textScale = (parseFloat(getComputedStyle(root).fontSize) || drawnTextSize) / drawnTextSize;
        const request = {
            size,
            theme,
            medium,
            room: this.surroundings.room(),
            ...this.layOutDiagrams(textScale),
            // In a narrow picture, labels of full size would bury the subject.
            pictureScale: pixelRatio * Math.min(textScale, Math.max(size[0] / pixelRatio / 600, 0.75)),
            seconds: (now - (this.lastFrame ?? now)) / 1000,
            dragging,
            pointer: this.pointer,
        };
        this.picture.style.setProperty("--aspect", size.join("/"));
        this.picture.classList.toggle("shrunken", this.deviceSize.shrunken);
        clearTimeout(this.timer);
        try {
            const view = this.engine.drawInto(
                this.canvas,
                size,
                (canvasHeight) => this.ask("frame", { ...request, canvasHeight }),
                medium === "screen" && (dragging || this.lastFrame !== undefined),
            );
            const worked = this.view?.working;
            this.show(view);
            this.surroundings.runErrands();
            if (worked && !view.working) this.surroundings.acted("now");
            this.lastFrame = view.nextFrameIn === 0 || dragging ? now : undefined;
            if (view.nextFrameIn === 0) this.changed();
            else if (view.nextFrameIn) this.timer = window.setTimeout(() => this.changed(), 1000 * view.nextFrameIn);
        } catch (problem) {
            const awaited = imagesAwaited();
            if (awaited) void awaited.then(() => this.changed());
            else this.showFailure(messageOf(problem));
        }
    }

    /** Diagrams are drawn in device pixels, as the picture is, or stripes of single pixels would not stay so. */
    private layOutDiagrams(textScale: number): Pick<RequestOf<"frame">, "scale" | "inspectorRoom" | "rowHeight"> {
        const { inspector } = this.regions;
        const ratio = Math.max(pixelRatioOf(inspector), 0.75);
        this.surroundings.root.style.setProperty("--drawn-pixel", `${1 / ratio}px`);
        const room = inspector.clientWidth - 24 * textScale;
        const width = room > 0 ? Math.max(room, narrowestDiagram / 2) : narrowestDiagram * textScale;
        const scale = Math.min(textScale, width / narrowestDiagram);
        // In a figure it stands under the picture where there is no room beside it, and is then as tall as it likes.
        const beside = inspector.getBoundingClientRect().left > this.picture.getBoundingClientRect().left + 1;
        const { paddingTop } = getComputedStyle(inspector);
        const height =
            this.surroundings.wholePage || beside ? inspector.clientHeight - 2 * parseFloat(paddingTop) : 340 * scale;
        return {
            scale: scale * ratio,
            inspectorRoom: [Math.floor(width * ratio), Math.floor(Math.max(height || 0, 120) * ratio)],
            rowHeight: (this.surroundings.room() === "phone" ? 34 : 30) * textScale * ratio,
        };
    }

    private setSeen(seen: boolean): void {
        this.seen = seen;
        this.lastFrame = undefined;
        waiting.delete(this);
        if (seen) this.changed();
        else this.ask("release", {});
    }

    /** The interface goes on without the picture, so that the work can be saved. */
    private showFailure(text: string): void {
        const notice: Widget = { kind: "notice", key: "failure", severity: "error", text, widgets: [] };
        try {
            const view = this.ask("describe", {});
            view.regions.notices?.push(notice);
            this.show(view);
        } catch {
            fill(this.regions.notices, shapesOf([notice], this.use, false));
        }
        if (this.engine.contextLost) this.timer = window.setTimeout(() => this.changed(), millisecondsBetweenTries);
    }

    private show(view: View): void {
        // Back or a link leaves the focus in a field, whose text must not be typed into another step.
        if (view.arrivals !== this.view?.arrivals) interruptTyping(this.surroundings.root);
        this.view = view;
        for (const name of regionNames)
            fill(this.regions[name], shapesOf(view.regions[name] ?? [], this.use, this.surroundings.wholePage));
        if (view.newReading) this.regions.panel.scrollTop = 0;
        this.regions.words.lang = view.language;
        this.dialogBox.show(view.dialog);
        this.regions.inspector.classList.toggle("large", view.largeInspector);
        update(this.overlay, { tag: "div", html: view.overlay });
        update(this.equation, { tag: "p", html: view.equation });
        this.canvas.setAttribute(
            "aria-label",
            `${view.description} Arrow keys orbit. Enter probes the centre, and Shift with an arrow moves the probe.`,
        );
        this.surroundings.drawn?.(view);
        placeMenu(this.surroundings.root);
    }
}
