import load, { type Module } from "engine.js";
import wasmBinary from "engine.wasm";
import type { AnswerOf, Calls, Pair, RequestOf } from "./protocol";

const folder = "/files";

function newContext(): WebGL2RenderingContext {
    const context = document.createElement("canvas").getContext("webgl2", { antialias: false, depth: false });
    if (!context) throw new Error("shadelab needs WebGL 2, which this browser lacks or has switched off.");
    return context;
}

/** The C++, and the one WebGL context that every picture on the page is drawn with. */
export class Engine extends EventTarget {
    readonly palettes: AnswerOf<"look">;

    constructor(
        private readonly module: Module,
        private context: WebGL2RenderingContext,
    ) {
        super();
        module.FS.mkdir(folder);
        this.adoptContext();
        this.palettes = this.ask("look", {});
        for (const [family, file, weight] of [
            ["shadelab Inter", ".regular", "400"],
            ["shadelab Inter", ".bold", "600 700"],
            ["shadelab Signs", ".symbols", "400 700"],
        ] as const) {
            document.fonts.add(new FontFace(family, this.read(file), { weight }));
        }
    }

    ask<Name extends keyof Calls>(name: Name, request: RequestOf<Name> & { stage?: number }): AnswerOf<Name> {
        if (name !== "forgetContext") this.replaceLostContext();
        const text = this.module.allocateUTF8(JSON.stringify({ do: name, ...request }));
        const answer = this.module.UTF8ToString(this.module._shadelab_answer(text));
        this.module._free(text);
        const { value, error } = JSON.parse(answer) as { value: AnswerOf<Name>; error?: string };
        if (error !== undefined) throw new Error(error);
        return value;
    }

    /** `draw` puts a picture at the top left of a canvas of the height that it gets. It is copied to `target`. */
    drawInto<Result>(target: HTMLCanvasElement, [width, height]: Pair, draw: (canvasHeight: number) => Result): Result {
        this.replaceLostContext();
        const shared = this.context.canvas;
        if (shared.width < width) shared.width = width;
        if (shared.height < height) shared.height = height;
        const result = draw(this.context.drawingBufferHeight);
        if (target.width !== width || target.height !== height) Object.assign(target, { width, height });
        target.getContext("2d")?.drawImage(shared, 0, 0, width, height, 0, 0, width, height);
        return result;
    }

    write(name: string, bytes: Uint8Array): void {
        this.module.FS.writeFile(`${folder}/${name}`, bytes);
    }

    read(name: string): Uint8Array<ArrayBuffer> {
        return this.module.FS.readFile(`${folder}/${name}`);
    }

    private adoptContext(): void {
        const { GL } = this.module;
        GL.makeContextCurrent(GL.registerContext(this.context, { majorVersion: 2, enableExtensionsByDefault: true }));
        this.context.canvas.addEventListener("webglcontextlost", () => this.dispatchEvent(new Event("lost")));
    }

    /** A new one comes at once, where the old one might never be restored. */
    private replaceLostContext(): void {
        if (!this.context.isContextLost()) return;
        this.ask("forgetContext", {});
        this.context = newContext();
        this.adoptContext();
    }
}

let started: Promise<Engine> | undefined;

export function startEngine(): Promise<Engine> {
    const start = async (): Promise<Engine> => {
        const loading = load({ wasmBinary });
        const context = newContext();
        return new Engine(await loading, context);
    };
    return (started ??= start());
}

export function messageOf(problem: unknown): string {
    return problem instanceof Error ? problem.message : String(problem);
}
