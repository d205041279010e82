import { box, fill, update } from "./dom";
import { type Engine, messageOf } from "./engine";
import { listenToPicture } from "./picture_input";
import {
    type AnswerOf,
    type Pair,
    type RegionName,
    type RequestOf,
    type StageCalls,
    type Theme,
    type View,
    regionNames,
} from "./protocol";
import { shapeOf } from "./widgets";

const mostPixelRatio = 2;
/** The body text of a drawing at a scale of 1, in pixels to the em. */
const drawnTextSize = 14;
const millisecondsPerTurn = 30;

const waiting = new Set<Stage>();
let requested = false;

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
    drawn?(view: View): void;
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
    readonly picture = box(
        "div",
        { class: "picture" },
        this.canvas,
        this.overlay,
        this.regions.motion,
        this.regions.notices,
    );

    /** In the picture's pixels, while the mouse is over it. */
    pointer?: Pair;
    /** Until then an undo step goes on, and a slow picture may be coarse. */
    busyUntil = 0;

    private seen = false;
    private lastFrame?: number;
    private timer?: number;

    constructor(
        private readonly engine: Engine,
        private readonly id: number,
        private readonly surroundings: Surroundings,
    ) {
        const changed = (): void => this.changed();
        const resizes = new ResizeObserver(changed);
        const sightings = new IntersectionObserver((entries) => this.setSeen(entries.at(-1)?.isIntersecting ?? false), {
            rootMargin: "100px",
        });
        for (const element of [this.picture, this.regions.inspector]) resizes.observe(element);
        sightings.observe(surroundings.root);
        engine.addEventListener("lost", changed);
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
    }

    /** Throws an Error with the engine's message. */
    ask<Name extends keyof StageCalls>(name: Name, request: RequestOf<Name>): AnswerOf<Name> {
        return this.engine.ask(name, { ...request, stage: this.id });
    }

    /** For what the user does: it is drawn, and a failure becomes a notice. */
    act<Name extends keyof StageCalls>(name: Name, request: RequestOf<Name>): AnswerOf<Name> | undefined {
        this.changed();
        try {
            return this.ask(name, request);
        } catch (problem) {
            this.ask("notify", { severity: "error", text: messageOf(problem) });
            return undefined;
        }
    }

    /** Makes a PNG, and leaves the page its turns meanwhile. */
    async png(request: RequestOf<"png">): Promise<string> {
        for (;;) {
            const made = this.ask("png", request);
            if (typeof made === "string") return made;
            await new Promise((resume) => setTimeout(resume));
        }
    }

    changed(): void {
        if (this.seen) waiting.add(this);
        requestTurn();
    }

    keepBusy(milliseconds: number): void {
        this.busyUntil = performance.now() + milliseconds;
        setTimeout(() => this.changed(), milliseconds + 1);
    }

    get pixelRatio(): number {
        return Math.min(devicePixelRatio, mostPixelRatio);
    }

    get size(): Pair {
        const pixels = (length: number): number => Math.max(Math.round(length * this.pixelRatio), 1);
        return [pixels(this.picture.clientWidth), pixels(this.picture.clientHeight)];
    }

    placeOf(event: MouseEvent): Pair {
        const { left, top } = this.picture.getBoundingClientRect();
        return [(event.clientX - left) * this.pixelRatio, (event.clientY - top) * this.pixelRatio];
    }

    draw(): void {
        const { root } = this.surroundings;
        const theme = this.surroundings.theme();
        root.style.colorScheme = theme;
        for (const [name, color] of Object.entries(this.engine.palettes[theme]))
            root.style.setProperty(`--${name}`, color);
        const now = performance.now();
        const dragging = now < this.busyUntil;
        const scale = parseFloat(getComputedStyle(root).fontSize) / drawnTextSize;
        const request = {
            size: this.size,
            theme,
            scale,
            // In a narrow picture, labels of full size would bury the subject.
            pictureScale: this.pixelRatio * Math.min(scale, Math.max(this.picture.clientWidth / 600, 0.75)),
            inspectorRoom: [
                Math.max(this.regions.inspector.clientWidth - 24 * scale, 280 * scale),
                this.inspectorHeight(scale),
            ] as const,
            seconds: (now - (this.lastFrame ?? now)) / 1000,
            dragging,
            pointer: this.pointer,
        };
        try {
            const view = this.engine.drawInto(this.canvas, request.size, (canvasHeight) =>
                this.ask("frame", { ...request, canvasHeight }),
            );
            this.show(view);
            clearTimeout(this.timer);
            this.lastFrame = view.nextFrameIn === 0 || dragging ? now : undefined;
            if (view.nextFrameIn === 0) this.changed();
            else if (view.nextFrameIn) this.timer = window.setTimeout(() => this.changed(), 1000 * view.nextFrameIn);
        } catch (problem) {
            fill(this.regions.notices, [{ tag: "div", attributes: { class: "notice" }, text: messageOf(problem) }]);
        }
    }

    /** Beside the picture it has a height of its own. Under it, it is as tall as what it holds. */
    private inspectorHeight(scale: number): number {
        const { inspector } = this.regions;
        const beside = inspector.getBoundingClientRect().left > this.picture.getBoundingClientRect().left + 1;
        return beside ? inspector.clientHeight - (this.surroundings.wholePage ? 110 : 24) * scale : 340 * scale;
    }

    private setSeen(seen: boolean): void {
        this.seen = seen;
        this.lastFrame = undefined;
        waiting.delete(this);
        if (seen) this.changed();
        else this.ask("release", {});
    }

    private show(view: View): void {
        const use = (key: string, value: unknown): void => void this.act("use", { key, value });
        for (const name of regionNames) {
            fill(
                this.regions[name],
                (view.regions[name] ?? []).map((widget) =>
                    shapeOf(widget, use, this.surroundings.wholePage ? "h2" : "p"),
                ),
            );
        }
        this.regions.inspector.classList.toggle("large", view.largeInspector);
        update(this.overlay, { tag: "div", html: view.overlay });
        update(this.equation, { tag: "p", html: view.equation });
        this.canvas.setAttribute(
            "aria-label",
            `${view.description} Arrow keys orbit. Enter probes the centre, and Shift with an arrow moves the probe.`,
        );
        this.surroundings.drawn?.(view);
    }
}
