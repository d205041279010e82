import { box, create } from "./dom";
import { type Engine, messageOf, startEngine } from "./engine";
import type { Source, Theme } from "./protocol";
import { Stage } from "./stage";
import css from "./style.css";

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

/** <shadelab-figure>. Its other children show where it cannot run, and in print. */
export class Figure extends HTMLElement {
    /** Rejected with the message that the command line would give. */
    readonly ready: Promise<void>;

    private readonly root = box("div", { class: "shadelab figure" });
    private readonly running: Promise<{ engine: Engine; stage: Stage }>;
    private connect?: () => void;

    constructor() {
        super();
        const shadow = this.attachShadow({ mode: "open" });
        shadow.append(create({ tag: "style", text: css }), box("slot", {}));
        this.running = new Promise<void>((resolve) => (this.connect = resolve)).then(() => this.start());
        this.ready = this.running.then(() => shadow.prepend(this.root));
        this.ready.catch((problem: unknown) => {
            const hasFallback = this.querySelector(":scope > :not(script)") !== null;
            if (!hasFallback)
                shadow.append(
                    create({ tag: "p", attributes: { class: "failure", role: "alert" }, text: messageOf(problem) }),
                );
        });
    }

    connectedCallback(): void {
        this.connect?.();
    }

    /** As --set does. */
    async set(path: string, value: unknown): Promise<void> {
        const { stage } = await this.running;
        stage.ask("set", { assignment: `${path}=${typeof value === "string" ? value : JSON.stringify(value)}` });
        stage.changed();
    }

    /** The picture that `render` writes, as a data URL. */
    async png(width = 1280, height = 720): Promise<string> {
        const { engine, stage } = await this.running;
        const made = await stage.png({ size: [width, height] });
        return dataUrlOf(new Blob([engine.read(made)], { type: "image/png" }));
    }

    /** What `probe --json` prints. */
    async probe(x: number, y: number, width = 1280, height = 720): Promise<unknown> {
        const { stage } = await this.running;
        return stage.ask("probe", { pixel: [x, y], size: [width, height] });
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
        const [, green = 0] = getComputedStyle(this).color.match(/[\d.]+/g) ?? [];
        return Number(green) > 140 ? "dark" : "light";
    }

    private async start(): Promise<{ engine: Engine; stage: Stage }> {
        const [engine] = await Promise.all([startEngine(), documentParsed()]);
        const id = engine.ask("create", {
            ...this.source(),
            role: this.hasAttribute("no-text") ? "figure without text" : "figure",
            controls: this.getAttribute("controls")?.match(/\S+/g) ?? [],
        });
        const stage = new Stage(engine, id, { wholePage: false, root: this.root, theme: () => this.theme() });
        const { inspector, words, controls } = stage.regions;
        inspector.tabIndex = 0;
        this.root.append(
            box("div", { class: "scene" }, stage.picture, inspector),
            stage.equation,
            box("div", { class: "step" }, words, controls),
        );
        return { engine, stage };
    }
}
