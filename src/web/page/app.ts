import { box, create } from "./dom";
import { droppedFiles } from "./dropped_files";
import { type Engine, messageOf, startEngine } from "./engine";
import { Errands } from "./errands";
import layoutCss from "./layout.css";
import { takeOverRelease } from "./migration";
import type { Errand, Opening, Room, Theme, View } from "./protocol";
import { Stage, stageCss } from "./stage";
import * as storage from "./storage";
import { Visits } from "./visits";
import { Work } from "./work";

const themeKey = "shadelab theme";
const selfTestLink = "self-test";

/** Whether a key is the app's, or belongs to what has the focus. */
function isCommand(event: KeyboardEvent, presenting: boolean): boolean {
    const focused = (selector: string): boolean => event.target instanceof Element && event.target.matches(selector);
    const control = event.ctrlKey || event.metaKey;
    if (focused("textarea, [type=text]")) return control && event.key === "s";
    if (event.key.startsWith("Arrow")) return presenting && !focused("input, select");
    if (event.key === "Enter" || event.key === " ") return false;
    // A screen reader's user types letters to move about, so they count only in the picture.
    return control || event.key.length > 1 || (presenting && !focused("select"));
}

/** The whole laboratory, as index.html shows it. */
class App {
    private readonly stage: Stage;
    private readonly work: Work;
    private readonly errands: Errands;
    private readonly visits = new Visits();
    private chosenTheme = storage.recall(themeKey);
    private notes: Window | null = null;
    private holdsWork = false;

    constructor(
        private readonly engine: Engine,
        private readonly root: HTMLElement,
    ) {
        this.work = Work.of(engine);
        this.stage = new Stage(engine, engine.ask("create", { role: "app", controls: [] }), {
            wholePage: true,
            root,
            theme: () => this.theme(),
            room: () => this.room(),
            drawn: (view) => this.drawn(view),
            acted: (when) => this.work.acted(this.stage, when),
            runErrands: () => this.errands.runAll(),
        });
        this.errands = new Errands(engine, this.work, this.stage, (errand) => this.run(errand));
        this.work.add(this.stage, (kept) => this.visits.note(kept));
    }

    async start(): Promise<void> {
        const left = await takeOverRelease(this.engine, this.work, this.stage);
        this.layOut();
        await this.arrive(left);
        this.listen();
    }

    private layOut(): void {
        const { regions, picture, equation, step, dialog } = this.stage;
        regions.inspector.tabIndex = regions.words.tabIndex = 0;
        this.root.replaceChildren(
            box("header", {}, create({ tag: "h1", text: "shadelab" }), regions.menus, regions.layouts, regions.tools),
            box("aside", { "aria-label": "Controls" }, regions.panel),
            box("main", {}, picture, equation, regions.notices, step),
            box("aside", { "aria-label": "Inspector" }, regions.inspector),
            create({
                tag: "div",
                attributes: { class: "blank" },
                on: { click: () => this.stage.act("key", { key: "B" }) },
            }),
            this.errands.picker,
            dialog,
        );
    }

    private listen(): void {
        for (const name of ["popstate", "hashchange"]) {
            window.addEventListener(name, () => {
                if (!this.visits.moved) return;
                this.work.keep(this.stage);
                void this.arrive();
            });
        }
        window.addEventListener("dragover", (event) => event.preventDefault());
        window.addEventListener("drop", (event) => {
            event.preventDefault();
            const at = this.stage.placeOf(event);
            void droppedFiles(event.dataTransfer).then((files) => this.work.openFiles(this.stage, files, at));
        });
        window.addEventListener("keydown", (event) => {
            if (!event.defaultPrevented && isCommand(event, this.presenting)) this.stage.press(event);
        });
        window.addEventListener("resize", () => this.stage.changed());
        window.addEventListener("beforeunload", (event) => {
            if (this.holdsWork) event.preventDefault();
        });
        window.addEventListener("pagehide", () => this.notes?.close());
        document.addEventListener("fullscreenchange", () => {
            if (!document.fullscreenElement && this.presenting) this.stage.act("command", { name: "stopPresenting" });
        });
    }

    private get presenting(): boolean {
        return this.root.classList.contains("presenting");
    }

    private theme(): Theme {
        if (this.chosenTheme === "dark" || this.chosenTheme === "light") return this.chosenTheme;
        return matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    }

    /** layout.css has the same width for a phone. */
    private room(): Room {
        if (matchMedia("(max-width: 899px)").matches) return "phone";
        return innerWidth < 84 * parseFloat(getComputedStyle(this.root).fontSize) ? "one side" : "both sides";
    }

    private drawn(view: View): void {
        document.title = view.title;
        this.holdsWork = view.holdsWork;
        this.root.classList.toggle("in-lesson", view.inLesson);
        this.root.classList.toggle("presenting", view.presenting);
        this.root.classList.toggle("blanked", view.blanked);
        for (const name of ["inspector", "panel"] as const)
            this.root.classList.toggle(`has-${name}`, !!view.regions[name]?.length);
    }

    private async arrive(instead?: string): Promise<void> {
        await this.visits.arrive(async (opening) => {
            if (opening.link !== selfTestLink) return this.open(opening);
            // After any visit that comes back, which would cancel it.
            setTimeout(() => this.stage.act("command", { name: "testDevice" }), 100);
            return false;
        }, instead);
        this.work.keep(this.stage);
    }

    /** Says whether it could. */
    private async open(opening: Opening): Promise<boolean> {
        const opened = await this.stage.actOnFiles("open", opening);
        if (opened !== false) return opened === true;
        await this.work.fetchFiles();
        return (await this.stage.actOnFiles("open", { ...opening, filesAreHere: true })) === true;
    }

    private run(errand: Errand): void {
        if (errand.kind === "switchTheme") {
            this.chosenTheme = this.theme() === "dark" ? "light" : "dark";
            storage.remember(themeKey, this.chosenTheme);
        } else if (errand.kind === "openCourse") {
            location.assign("course.html");
        } else if (errand.kind === "fullscreen" && document.fullscreenEnabled) {
            // Where it is refused, the page is presented in its window.
            (errand.on ? document.documentElement.requestFullscreen() : document.exitFullscreen()).catch(
                () => undefined,
            );
        } else if (errand.kind === "notes") {
            if (errand.on) this.openNotes();
            else this.notes?.close();
        } else if (errand.kind === "notesPage") {
            const attributes = { src: errand.url, alt: "The speaker's notes", style: "width:100%" };
            this.notes?.document.body.replaceChildren(create({ tag: "img", attributes }));
        }
    }

    private openNotes(): void {
        const closed = (): void => void this.stage.act("command", { name: "closeNotes" });
        this.notes = window.open("", "", "popup,width=860,height=444");
        if (!this.notes) {
            this.stage.act("notify", {
                severity: "warning",
                text: "The browser did not allow a window for the notes.",
            });
            closed();
            return;
        }
        this.notes.document.title = "Speaker notes";
        this.notes.document.body.style.margin = "0";
        this.notes.addEventListener("keydown", (event) => this.stage.press(event));
        this.notes.addEventListener("pagehide", closed);
    }
}

export async function startApp(root: HTMLElement): Promise<void> {
    document.head.append(create({ tag: "style", text: stageCss + layoutCss }));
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
