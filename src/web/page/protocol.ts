// What the page asks of the C++ in src/web, and what it gets back. Every `html` and `svg` is escaped there.

export type Pair = readonly [number, number];
export type Theme = "dark" | "light";
export type Grip = "plain" | "pan" | "zoom" | "probe";
export type Severity = "info" | "warning" | "error";

export interface Button {
    html: string;
    disabled: boolean;
    accent: boolean;
    pressed?: boolean;
    name?: string;
}

export type Widget = { key: string } & (
    | { kind: "text"; html: string; tone: "plain" | "small" | "heading" }
    | { kind: "buttons"; items: Button[]; name?: string }
    | { kind: "select"; name: string; options: string[]; value: number }
    | { kind: "slider"; name: string; value: number; steps: number; text: string; color: string }
    | { kind: "number" | "color"; name: string; value: string }
    | { kind: "code"; name: string; value: string; html: string }
    | { kind: "switch"; name: string; value: boolean }
    | { kind: "drawing"; name: string; svg: string }
    | { kind: "row"; html: string; help: string; value: boolean }
    | { kind: "notice"; text: string; severity: Severity }
    | { kind: "control"; html: string; help: string; widgets: Widget[] }
    | { kind: "section"; name: string; open: boolean; widgets: Widget[] }
);

export const regionNames = ["motion", "words", "controls", "notices", "inspector", "toolbar", "panel"] as const;
export type RegionName = (typeof regionNames)[number];

export interface View {
    regions: Partial<Record<RegionName, Widget[]>>;
    overlay: string;
    equation: string;
    description: string;
    title: string;
    inLesson: boolean;
    largeInspector: boolean;
    /** In seconds. Absent when only the user can change anything. */
    nextFrameIn?: number;
}

/** With nothing given, it is the start-up scene. */
export interface Source {
    scene?: string;
    lesson?: string;
    bundle?: string;
    step?: string;
}

export type Opening = Source & Partial<Linked> & { files?: string[]; at?: Pair; discard?: boolean };

export interface Linked {
    link: string;
    leftOut: string[];
    unsaved: boolean;
    /** The code typed into the lesson's other steps, which a link leaves out and a reload must not. */
    attempts: [step: number, code: string][];
}

type Call<Request, Answer = null> = (request: Request) => Answer;

export interface StageCalls {
    release: Call<object>;
    frame: Call<
        {
            size: Pair;
            canvasHeight: number;
            theme: Theme;
            scale: number;
            pictureScale: number;
            inspectorRoom: Pair;
            seconds: number;
            dragging: boolean;
            pointer?: Pair;
        },
        View
    >;
    use: Call<{ key: string; value?: unknown }>;
    point: Call<
        { phase: "hover" | "press" | "move" | "release" | "cancel" | "scroll"; at: Pair; grip: Grip; touch?: boolean },
        { cursor: string; help: string }
    >;
    key: Call<
        { key: "arrow"; direction: Pair; grip: Grip } | { key: "probe" | "close" | "undo" | "redo" | "next" | "back" }
    >;
    notify: Call<{ severity: Severity; text: string }>;
    set: Call<{ assignment: string }>;
    /** False when that would lose work. */
    open: Call<Opening, boolean>;
    link: Call<object, Linked>;
    /** These three give the name of the file that they made. */
    save: Call<object, string>;
    saveCode: Call<object, string>;
    /** The file, or the share that is done of a long trace, which the same call then goes on with. */
    png: Call<{ size: Pair; annotated?: boolean }, string | number>;
    probe: Call<{ pixel: Pair; size: Pair }, unknown>;
}

export interface Calls extends StageCalls {
    create: Call<Source & { role: "app" | "figure" | "figure without text"; controls: string[] }, number>;
    forgetContext: Call<object>;
    lessons: Call<object, { name: string; title: string; summary: string; part: string }[]>;
    thumbnail: Call<{ lesson: string; size: Pair; canvasHeight: number }>;
    look: Call<object, Record<Theme, Record<string, string>>>;
}

export type RequestOf<Name extends keyof Calls> = Parameters<Calls[Name]>[0];
export type AnswerOf<Name extends keyof Calls> = ReturnType<Calls[Name]>;
