import type { Grip, Pair, RequestOf } from "./protocol";
import type { Stage } from "./stage";

const wheelRestMilliseconds = 300;
const pixelsPerNotch = 100;
const directions: Partial<Record<string, Pair>> = {
    ArrowLeft: [-1, 0],
    ArrowRight: [1, 0],
    ArrowUp: [0, -1],
    ArrowDown: [0, 1],
};

function gripOf(event: PointerEvent): Grip {
    if (event.button !== 0 || event.shiftKey) return "pan";
    if (event.altKey) return "zoom";
    return event.ctrlKey || event.metaKey ? "probe" : "plain";
}

/** Hands the mouse, fingers and keys in a picture to the engine, which decides what they do. */
export function listenToPicture(stage: Stage, wholePage: boolean): void {
    const { canvas } = stage;
    const down = new Map<number, Pair>();
    let holdsSomething = false;

    const point = (phase: RequestOf<"point">["phase"], event: PointerEvent): void => {
        const touch = event.pointerType === "touch";
        const hint = stage.act("point", { phase, at: stage.placeOf(event), grip: gripOf(event), touch });
        holdsSomething = Boolean(hint?.cursor);
        canvas.style.cursor = hint?.cursor ?? "";
        canvas.title = hint?.help ?? "";
    };
    const scroll = (notches: Pair, grip: Grip): void => void stage.act("point", { phase: "scroll", at: notches, grip });
    const spread = (): number => {
        const [a = [0, 0], b = [0, 0]] = down.values();
        return Math.max(Math.hypot(a[0] - b[0], a[1] - b[1]), 1);
    };

    canvas.addEventListener("pointerdown", (event) => {
        canvas.setPointerCapture(event.pointerId);
        down.set(event.pointerId, stage.placeOf(event));
        point(down.size === 1 ? "press" : "cancel", event);
    });
    canvas.addEventListener("pointermove", (event) => {
        stage.pointer = stage.placeOf(event);
        const before = spread();
        if (down.has(event.pointerId)) down.set(event.pointerId, stage.pointer);
        if (down.size === 2) scroll([0, Math.log(before / spread()) / Math.log(0.9)], "plain");
        else point(down.size === 0 ? "hover" : "move", event);
    });
    for (const [name, phase] of [
        ["pointerup", "release"],
        ["pointercancel", "cancel"],
    ] as const) {
        canvas.addEventListener(name, (event) => {
            down.delete(event.pointerId);
            point(phase, event);
        });
    }
    canvas.addEventListener("pointerleave", (event) => {
        // A finger cannot hover, so the lights stay on show in the view that it touched last.
        if (event.pointerType === "touch") stage.pointer = stage.placeOf(event);
        else stage.pointer = undefined;
        stage.changed();
    });
    // A finger on a light, the probe or the divider drags that, and does not scroll the page.
    canvas.addEventListener(
        "touchstart",
        (event) => {
            if (holdsSomething) event.preventDefault();
        },
        { passive: false },
    );
    canvas.addEventListener("contextmenu", (event) => event.preventDefault());
    canvas.addEventListener(
        "wheel",
        (event) => {
            if (!wholePage && !event.ctrlKey) return;
            event.preventDefault();
            const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? pixelsPerNotch : 3;
            stage.keepBusy(wheelRestMilliseconds);
            scroll([-event.deltaX / unit, -event.deltaY / unit], event.shiftKey ? "pan" : "plain");
        },
        { passive: false },
    );

    canvas.addEventListener("keydown", (event) => {
        const direction = directions[event.key];
        const zoom = event.ctrlKey || event.metaKey ? undefined : { "+": 1, "=": 1, "-": -1 }[event.key];
        if (direction && !event.altKey) {
            stage.act("key", {
                key: "arrow",
                direction,
                grip: event.shiftKey ? "probe" : event.ctrlKey ? "pan" : "plain",
            });
        } else if (event.key === "Enter" || event.key === "Escape") {
            stage.act("key", { key: event.key === "Enter" ? "probe" : "close" });
        } else if (zoom) {
            scroll([0, zoom], "plain");
        } else {
            return;
        }
        event.preventDefault();
    });
}
