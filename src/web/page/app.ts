import { type Shape, box, create } from "./dom";
import { type Engine, messageOf, startEngine } from "./engine";
import { makeGallery } from "./gallery";
import type { Opening, Pair, Severity, Theme, View } from "./protocol";
import { Stage } from "./stage";
import * as storage from "./storage";
import css from "./style.css";

const themeKey = "shadelab theme";
const keepDelayMilliseconds = 300;

function button(text: string, click: () => void, className?: string): Shape {
    return { tag: "button", attributes: { type: "button", class: className }, text, on: { click } };
}

/** The whole laboratory, as index.html shows it. */
class App {
    private readonly stage: Stage;
    private readonly panelButton = create(
        button("Controls", () => this.foldPanel(!this.root.classList.contains("panel-folded")), "wide-only"),
    );
    private gallery?: HTMLDialogElement;
    private chosenTheme = storage.recall(themeKey);
    private keepTimer?: number;
    private warnedOfStorage = false;

    constructor(
        private readonly engine: Engine,
        private readonly root: HTMLElement,
    ) {
        this.stage = new Stage(engine, engine.ask("create", { role: "app", controls: [] }), {
            wholePage: true,
            root,
            theme: () => this.theme(),
            drawn: (view) => this.drawn(view),
        });
    }

    async start(): Promise<void> {
        const work = storage.recallWork();
        if (work?.leftOut.length) {
            for (const { name, bytes } of await storage.recallFiles().catch(() => [])) this.engine.write(name, bytes);
        }
        if (!this.followLink() && work) this.stage.act("open", work);
        this.layOut();
        this.listen();
    }

    private layOut(): void {
        const { regions, picture, equation } = this.stage;
        const picker = create({
            tag: "input",
            attributes: { type: "file", multiple: true, hidden: true },
            on: { change: (_, field) => void this.openFiles([...(field.files ?? [])]).then(() => (field.value = "")) },
        });
        const menu = create({
            tag: "details",
            attributes: { class: "menu" },
            children: [
                { tag: "summary", text: "File" },
                {
                    tag: "div",
                    on: { click: () => menu.removeAttribute("open") },
                    children: [
                        button("New scene", () => this.open({})),
                        button("Open…", () => picker.click()),
                        button("Save the scene", () => this.download(this.stage.act("save", {}), "scene.json")),
                        button("Save your function", () =>
                            this.download(this.stage.act("saveCode", {}), "reflection.glsl"),
                        ),
                        button("Save a picture", () => void this.savePicture(this.stage.size, false)),
                        button("Save it with its diagram", () => void this.savePicture([1280, 720], true)),
                        button("Copy link", () => void this.copyLink()),
                        button("Light or dark", () => this.switchTheme()),
                    ],
                },
            ],
        });
        const lessons = create(button("Lessons", () => this.showGallery(), "accent"));
        regions.inspector.tabIndex = 0;
        this.foldPanel(false);
        this.root.replaceChildren(
            box(
                "header",
                {},
                create({ tag: "h1", text: "shadelab" }),
                menu,
                picker,
                lessons,
                this.panelButton,
                regions.toolbar,
            ),
            box("main", {}, picture, equation, box("div", { class: "step" }, regions.words, regions.controls)),
            box("aside", { class: "right", "aria-label": "Inspector" }, regions.inspector),
            box("aside", { class: "left", "aria-label": "Controls" }, regions.panel),
        );
    }

    private listen(): void {
        window.addEventListener("hashchange", () => this.followLink());
        window.addEventListener("pagehide", () => this.keepWork());
        window.addEventListener("dragover", (event) => event.preventDefault());
        window.addEventListener("drop", (event) => {
            if (!event.dataTransfer?.files.length) return;
            event.preventDefault();
            void this.openFiles([...event.dataTransfer.files], this.stage.placeOf(event));
        });
        window.addEventListener("keydown", (event) => {
            const typing = event.target instanceof Element && event.target.matches("textarea, .number");
            const undo = event.shiftKey ? "redo" : "undo";
            const key =
                event.ctrlKey || event.metaKey
                    ? ({ z: undo, y: "redo" } as const)[event.key.toLowerCase()]
                    : ({ PageDown: "next", PageUp: "back" } as const)[event.key];
            const paging = key === "next" || key === "back";
            if (!key || typing || this.gallery?.open || (paging && !this.root.classList.contains("in-lesson"))) return;
            event.preventDefault();
            this.stage.act("key", { key });
        });
    }

    private theme(): Theme {
        if (this.chosenTheme === "dark" || this.chosenTheme === "light") return this.chosenTheme;
        return matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    }

    private switchTheme(): void {
        this.chosenTheme = this.theme() === "dark" ? "light" : "dark";
        storage.remember(themeKey, this.chosenTheme);
        this.stage.changed();
    }

    private say(severity: Severity, text: string): void {
        this.stage.act("notify", { severity, text });
    }

    private drawn(view: View): void {
        document.title = view.title;
        // A lesson brings its own controls, so the panel makes way until it is asked for.
        if (this.root.classList.contains("in-lesson") !== view.inLesson) this.foldPanel(view.inLesson);
        this.root.classList.toggle("in-lesson", view.inLesson);
        this.keepTimer ??= window.setTimeout(() => this.keepWork(), keepDelayMilliseconds);
    }

    private foldPanel(folded: boolean): void {
        this.root.classList.toggle("panel-folded", folded);
        this.panelButton.setAttribute("aria-expanded", String(!folded));
    }

    private keepWork(): void {
        this.keepTimer = undefined;
        const work = this.stage.ask("link", {});
        if (storage.rememberWork(work) || !work.unsaved || this.warnedOfStorage) return;
        this.warnedOfStorage = true;
        this.say("warning", "This browser keeps nothing for the page, so save your work before you reload it.");
    }

    /** Says whether it did. */
    private open(opening: Opening): boolean {
        const opened = this.stage.act("open", opening);
        if (opened !== false) return opened === true;
        return confirm("Your changes are not saved. Leave them?") && this.open({ ...opening, discard: true });
    }

    /** The link then leaves the address, so that a reload brings back what was made of it. */
    private followLink(): boolean {
        const link = location.hash.slice(1);
        if (link === "") return false;
        history.replaceState(null, "", location.href.split("#")[0]);
        return this.open({ link });
    }

    private async copyLink(): Promise<void> {
        const { link, leftOut } = this.stage.ask("link", {});
        const url = `${location.href.split("#")[0] ?? ""}#${link}`;
        try {
            await navigator.clipboard.writeText(url);
            this.say("info", "The link is copied.");
        } catch {
            prompt("Copy this link:", url);
        }
        if (leftOut.length > 0) this.say("warning", `The link does not carry ${leftOut.join(", ")}. Hand that on too.`);
    }

    private async openFiles(chosen: File[], at?: Pair): Promise<void> {
        if (chosen.length === 0) return;
        try {
            const files = await Promise.all(
                chosen.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
            );
            for (const { name, bytes } of files) this.engine.write(name, bytes);
            if (!this.open({ files: files.map(({ name }) => name), at })) return;
            await storage
                .rememberFiles(files)
                .catch(() => this.say("warning", "After a reload you will have to open these files again."));
        } catch (problem) {
            this.say("error", `The files cannot be read: ${messageOf(problem)}`);
        }
    }

    private async savePicture(size: Pair, annotated: boolean): Promise<void> {
        const notify = (severity: Severity, text: string): void => void this.stage.act("notify", { severity, text });
        const slow = setTimeout(() => notify("info", "Tracing the picture. It is saved when that is done."), 1000);
        try {
            this.download(await this.stage.png({ size, annotated }), annotated ? "figure.png" : "picture.png");
        } catch (problem) {
            notify("error", messageOf(problem));
        }
        clearTimeout(slow);
    }

    private download(made: string | undefined, name: string): void {
        if (made === undefined) return;
        const href = URL.createObjectURL(new Blob([this.engine.read(made)]));
        create({ tag: "a", attributes: { href, download: name } }).click();
        setTimeout(() => URL.revokeObjectURL(href), 60_000);
    }

    private showGallery(): void {
        this.gallery ??= this.root.appendChild(makeGallery(this.engine, (lesson) => this.open({ lesson })));
        this.gallery.showModal();
    }
}

export async function startApp(root: HTMLElement): Promise<void> {
    document.head.append(create({ tag: "style", text: css }));
    try {
        const app = new App(await startEngine(), root);
        root.className = "shadelab app";
        await app.start();
    } catch (problem) {
        root.replaceChildren(
            create({ tag: "p", attributes: { class: "failure", role: "alert" }, text: messageOf(problem) }),
        );
    }
}
