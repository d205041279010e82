import { box, create } from "./dom";
import { messageOf, startEngine } from "./engine";
import { Errands } from "./errands";
import figureCss from "./figure.css";
import { mistakesIn } from "./figure_markup";
import type { Source, Theme, View } from "./protocol";
import { Stage, stageCss } from "./stage";
import { withImages } from "./webp";
import { Work } from "./work";

/** Until then, what stands inside an element may not have been read yet. */
function documentParsed(): Promise<void> {
    return new Promise((resolve) => {
        if (document.readyState !== "loading") resolve();
        document.addEventListener("DOMContentLoaded", () => resolve());
    });
}

function dataUrlOf(blob: Blob): Promise<string> {
    return new Promise((resolve) => {
        const reader = new FileReader();
        reader.onload = () => resolve(reader.result as string);
        reader.readAsDataURL(blob);
    });
}

/** From 0 to 1. The browser converts the colour, in whatever space it is written, on an element that is not shown. */
function lumaOf(color: string, scratch: HTMLElement): number {
    const legacy = color.startsWith("rgb");
    scratch.style.color = legacy ? color : `color-mix(in srgb, ${color}, ${color})`;
    const [red = 0, green = 0, blue = 0] =
        getComputedStyle(scratch)
            .color.match(/-?[\d.]+(e-?\d+)?/g)
            ?.map(Number) ?? [];
    return (0.2126 * red + 0.7152 * green + 0.0722 * blue) / (legacy ? 255 : 1);
}

/** <shadelab-figure>. Its other children show where it cannot run, and in print. */
export class Figure extends HTMLElement {
    /** Rejected with the message that the command line would give. */
    readonly ready: Promise<void>;

    private readonly root = box("div", { class: "shadelab figure" });
    private readonly sheet = create({ tag: "style", text: stageCss + figureCss }) as HTMLStyleElement;
    /** It has the page's colour, and gives a width where the page asks the figure for one. */
    private readonly strut = box("div", { class: "strut" });
    private readonly logged = new Set<string>();
    private readonly running: Promise<Stage>;
    private connect?: () => void;
    private revealed = false;
    private reading = "";

    constructor() {
        super();
        const shadow = this.attachShadow({ mode: "open" });
        shadow.append(this.sheet, this.strut, box("slot", {}));
        this.running = new Promise<void>((resolve) => (this.connect = resolve)).then(() => this.start());
        this.ready = this.running.then(() => shadow.prepend(this.root));
        this.ready.catch((problem: unknown) => {
            const text = messageOf(problem);
            console.error("shadelab-figure:", text, this);
            shadow.prepend(create({ tag: "p", attributes: { class: "failure", role: "alert" }, text }));
        });
    }

    static readonly observedAttributes = ["loading"];

    connectedCallback(): void {
        if (this.getAttribute("loading") !== "lazy") {
            this.connect?.();
            return;
        }
        const start = (entries: IntersectionObserverEntry[]): void => {
            if (entries.some((entry) => entry.isIntersecting)) this.connect?.();
        };
        new IntersectionObserver(start, { rootMargin: "400px" }).observe(this);
    }

    attributeChangedCallback(): void {
        if (this.isConnected) this.connectedCallback();
    }

    /** As --set does. */
    async set(path: string, value: unknown): Promise<void> {
        const stage = await this.running;
        stage.ask("set", { assignment: `${path}=${typeof value === "string" ? value : JSON.stringify(value)}` });
        stage.changed();
    }

    /** The picture that `render` writes, as a data URL. */
    async png(width = 1280, height = 720): Promise<string> {
        return dataUrlOf(await (await this.running).png([width, height]));
    }

    /** What `probe --json` prints. */
    async probe(x: number, y: number, width = 1280, height = 720): Promise<unknown> {
        const stage = await this.running;
        return withImages(() => stage.ask("probe", { pixel: [x, y], size: [width, height] }));
    }

    private source(): Source {
        const lesson = this.getAttribute("lesson") ?? undefined;
        const step = this.getAttribute("step") ?? undefined;
        if (lesson === undefined)
            return { scene: this.querySelector('script[type="application/json"]')?.textContent, step };
        if (!lesson.startsWith("#")) return { lesson, step };
        const bundle = document.getElementById(lesson.slice(1))?.textContent;
        if (bundle === undefined) throw new Error(`lesson="${lesson}": the page has no element with that id`);
        return { bundle, step };
    }

    /** It follows its page, whose ground is dark if its text is light. */
    private theme(): Theme {
        const asked = this.getAttribute("theme");
        if (asked === "dark" || asked === "light") return asked;
        return lumaOf(getComputedStyle(this).color, this.sheet) > 0.55 ? "dark" : "light";
    }

    /** The author may be looking at another part of the page. */
    private warn(text: string): void {
        if (!this.logged.has(text)) console.warn("shadelab-figure:", text, this);
        this.logged.add(text);
    }

    private drawn(view: View): void {
        // A handout's answer is printed once it has been revealed.
        this.querySelector(":scope > details.answer")?.toggleAttribute("open", view.revealed);
        // So is the text that follows it, which has the picture's numbers.
        const after = this.nextElementSibling;
        if (view.revealed !== this.revealed && after?.matches("details.why"))
            after.toggleAttribute("open", view.revealed);
        this.revealed = view.revealed;
        const reading = after?.matches(".reading") ? after : after?.querySelector(":scope.why > .reading");
        if (reading && view.reading && view.reading !== this.reading) reading.innerHTML = this.reading = view.reading;
        for (const widget of view.regions.notices ?? []) {
            if (widget.kind === "notice" && widget.severity !== "info") this.warn(widget.text);
        }
    }

    /** A still picture among the children is printed in place of the live one. */
    private preparePrinting(stage: Stage): void {
        const findStill = (): boolean => this.root.classList.toggle("has-still", !!this.querySelector("img, svg"));
        findStill();
        window.addEventListener("beforeprint", () => {
            const drawsWords = !this.hasAttribute("no-text");
            if (this.isConnected && (!findStill() || drawsWords)) stage.drawForPaper();
        });
        window.addEventListener("afterprint", () => stage.changed());
    }

    private async start(): Promise<Stage> {
        const [engine] = await Promise.all([startEngine(), documentParsed()]);
        if (this.isConnected && !this.sheet.sheet)
            throw new Error("shadelab needs style-src 'unsafe-inline' in this page's content security policy.");
        const mistakes = mistakesIn(this);
        for (const mistake of mistakes) this.warn(mistake);
        const work = Work.of(engine);
        const id = await withImages(() =>
            engine.ask("create", {
                ...this.source(),
                address: `${location.pathname} ${this.id || [...document.querySelectorAll(this.localName)].indexOf(this)}`,
                role: this.hasAttribute("hand-in")
                    ? "desk"
                    : this.hasAttribute("no-text")
                      ? "figure without text"
                      : "figure",
                controls: this.getAttribute("controls")?.match(/\S+/g) ?? [],
            }),
        );
        const stage: Stage = new Stage(engine, id, {
            wholePage: false,
            root: this.root,
            theme: () => this.theme(),
            room: () => "both sides",
            drawn: (view) => this.drawn(view),
            acted: (when) => work.acted(stage, when),
            runErrands: () => errands.runAll(),
        });
        const errands = new Errands(engine, work, stage);
        work.add(stage);
        // As errors, they stay until they are read.
        for (const text of mistakes) stage.ask("notify", { severity: "error", text });
        this.strut.addEventListener("transitionend", () => stage.changed());
        this.preparePrinting(stage);
        const { inspector, notices } = stage.regions;
        inspector.tabIndex = 0;
        this.root.append(
            box("div", { class: "scene" }, stage.picture, inspector),
            stage.equation,
            stage.step,
            notices,
            errands.picker,
            stage.dialog,
        );
        return stage;
    }
}
