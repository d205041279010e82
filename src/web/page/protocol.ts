// What the page asks of the C++ in src/web, and what it gets back. Every `html` and `svg` is escaped there.

export type Pair = readonly [number, number];
export type Theme = "dark" | "light";
export type Grip = "plain" | "pan" | "zoom" | "probe";
export type Severity = "info" | "warning" | "error";
export type Room = "both sides" | "one side" | "phone";

export interface Button {
    html: string;
    disabled: boolean;
    emphasis: "link" | "quiet" | "normal" | "accent";
    pressed?: boolean;
    name?: string;
    shortcut?: string;
}

export interface Picture {
    version: string;
    size: Pair;
}

export interface Tile {
    key: string;
    picture: Picture;
    title: string;
    about: string;
    current: boolean;
    share?: number;
    buttons: Widget[];
}

/** src/controls/widget.hpp says what each is. */
export type Widget = { key: string; help?: string } & (
    | { kind: "rule" }
    | { kind: "text"; html: string; tone: "plain" | "small" | "heading" | "title" }
    | ({ kind: "button" } & Button)
    | ({ kind: "menu"; items?: Widget[] } & Button)
    | { kind: "listRow"; html: string; selected: boolean; card: boolean }
    | { kind: "select" | "segments" | "tabs"; name: string; options: string[]; value: number }
    | { kind: "switch"; name: string; value: boolean }
    | { kind: "slider"; name: string; share: number; steps: number; value: string; unit: string; color: string }
    | { kind: "number" | "color"; name: string; value: string }
    | {
          kind: "field";
          name: string;
          hint: string;
          value: string;
          rows: number;
          readonly: boolean;
          takesFocus: boolean;
          submits: boolean;
      }
    | { kind: "code"; name: string; value: string; html: string; readonly: boolean }
    | { kind: "drawing"; name: string; svg: string }
    | ({ kind: "picture" } & Picture)
    | { kind: "progress"; share: number }
    | { kind: "row"; widgets: Widget[]; stretched: boolean }
    | { kind: "columns"; columns: Widget[][] }
    | { kind: "control"; html: string; widgets: Widget[]; heads: boolean }
    | { kind: "section"; name: string; open: boolean; widgets: Widget[] }
    | { kind: "tiles"; tiles: Tile[]; movable: boolean }
    | { kind: "notice"; text: string; severity: Severity; widgets: Widget[] }
);

export interface Sheet {
    serial: number;
    title: string;
    width: number;
    body: Widget[];
    replies: Widget[];
}

export const regionNames = [
    ...(["menus", "layouts", "tools", "panel", "inspector"] as const),
    ...(["motion", "words", "controls", "navigation", "notices"] as const),
];
export type RegionName = (typeof regionNames)[number];

export interface View {
    regions: Partial<Record<RegionName, Widget[]>>;
    dialog?: Sheet;
    /** Absent where nothing was drawn. */
    overlay?: string;
    /** The panel is to be shown from its top. */
    newReading?: boolean;
    equation: string;
    /** Of a figure's step, with the numbers of its picture. */
    reading: string;
    language: string;
    description: string;
    title: string;
    /** Counts how often other work or another step has come on show. */
    arrivals: number;
    inLesson: boolean;
    revealed: boolean;
    largeInspector: boolean;
    presenting: boolean;
    blanked: boolean;
    /** Something has been typed into a dialog, and is kept nowhere yet. */
    holdsWork: boolean;
    /** A long task goes on with every frame. */
    working: boolean;
    /** In seconds. Absent when only the user can change anything. */
    nextFrameIn?: number;
}

/** With nothing given, it is the start-up scene. */
export interface Source {
    scene?: string;
    lesson?: string;
    bundle?: string;
    step?: string;
    /** Tells a figure from another of the same scene. */
    address?: string;
}

/** With nothing given, it is the start-up scene. */
export interface Opening {
    link?: string;
    visit?: string;
    filesAreHere?: boolean;
}

export interface Kept {
    /** Those of the store's folders of files that the browser should keep. */
    folders: string[];
    /** Of the app: what brings back this state, and what changes when other work or another step comes on show. */
    visit?: string;
    place?: string;
    /** To the step of a built-in lesson, or empty. */
    link?: string;
}

/** What only the browser can do. The engine waits to hear of one that has a ticket. */
export type Errand = { ticket?: number } & (
    | { kind: "chooseFiles" | "fetchFiles" | "provideScript" | "switchTheme" | "openCourse" | "clearWork" }
    | { kind: "copy"; text: string }
    | { kind: "fullscreen" | "notes"; on: boolean }
    | { kind: "notesPage"; url: string }
);

type Call<Request, Answer = null> = (request: Request) => Answer;

export interface StageCalls {
    release: Call<object>;
    frame: Call<
        {
            size: Pair;
            canvasHeight: number;
            theme: Theme;
            medium: "screen" | "paper";
            scale: number;
            pictureScale: number;
            room: Room;
            inspectorRoom: Pair;
            rowHeight: number;
            seconds: number;
            dragging: boolean;
            pointer?: Pair;
        },
        View
    >;
    describe: Call<object, View>;
    /** Writes its pixels to the file "made". */
    picture: Call<{ version: string }>;
    errands: Call<object, Errand[]>;
    resume: Call<{ ticket: number; worked: boolean }>;
    command: Call<{ name: "testDevice" | "stopPresenting" | "closeNotes" }>;
    use: Call<{ key: string; value?: unknown }>;
    point: Call<
        { phase: "hover" | "press" | "move" | "release" | "cancel" | "scroll"; at: Pair; grip: Grip; touch?: boolean },
        { cursor: string; help: string }
    >;
    /** Says whether it meant anything. */
    key: Call<{ key: string; control?: boolean; shift?: boolean }, boolean>;
    notify: Call<{ severity: Severity; text: string }>;
    set: Call<{ assignment: string }>;
    /** False when it names files, and those that the browser keeps have not been fetched. */
    open: Call<Opening, boolean>;
    /** Files in the inbox. True if it was a file of work. */
    supply: Call<{ files: string[]; at?: Pair }, boolean>;
    keep: Call<object, Kept>;
    storageProblem: Call<{ text: string }>;
    /** Notes the present state, for `png`. */
    capture: Call<{ size: Pair }, number>;
    /** True once it has written the file "made". Until then the same call goes on with a long trace. */
    png: Call<{ capture: number }, boolean>;
    probe: Call<{ pixel: Pair; size: Pair }, unknown>;
}

/** In the program's memory, until its next call. */
export interface Floats {
    address: number;
    count: number;
}

/** Some samples of a traced view, for a worker to take. `jobs` are all that it is still worth keeping. */
export interface Loan {
    job: number;
    firstPoint: number;
    endPoint: number;
    first: number;
    end: number;
    jobs: number[];
}

export interface Calls extends StageCalls {
    lend: Call<{ samples: number; known: number[] }, (Loan & { sums: Floats }) | null>;
    /** For those that the next call works on. */
    roomForSums: Call<{ count: number }, Floats>;
    /** True when a frame is due. */
    takeBack: Call<Loan, boolean>;
    doWithoutWorkers: Call<object>;
    addSamples: Call<Loan>;
    create: Call<Source & { role: "app" | "figure" | "figure without text" | "desk"; controls: string[] }, number>;
    course: Call<object, { style: string; start: string; end: string; lessons: number[] }>;
    courseLesson: Call<{ number: number }, string>;
    forgetContext: Call<object>;
    /** Files in the inbox, and states, that release 1.0 kept. It gives a visit for each state. */
    takeOver: Call<{ files: string[]; works: string[] }, string[]>;
    dropSpareFiles: Call<object>;
    clear: Call<object>;
    look: Call<{ site: string; browser: string }, Record<Theme, Record<string, string>>>;
}

export type RequestOf<Name extends keyof Calls> = Parameters<Calls[Name]>[0];
export type AnswerOf<Name extends keyof Calls> = ReturnType<Calls[Name]>;
