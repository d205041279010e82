import { type Shape, create } from "./dom";
import type { Engine } from "./engine";

const thumbnailSize = [480, 260] as const;

/** A dialog of the built-in lessons. Their pictures are drawn one at a time, once it is first open. */
export function makeGallery(engine: Engine, choose: (lesson: string) => void): HTMLDialogElement {
    const lessons = engine.ask("lessons", {});
    const cards = lessons.map(({ name, title, summary }, index): Shape => ({
        tag: "button",
        attributes: { type: "button", class: "card" },
        children: [
            { tag: "canvas", attributes: { width: thumbnailSize[0], height: thumbnailSize[1], "aria-hidden": true } },
            { tag: "b", text: `${index + 1}. ${title}` },
            { tag: "span", text: summary },
        ],
        on: {
            click: () => {
                dialog.close();
                choose(name);
            },
        },
    }));
    const close: Shape = {
        tag: "button",
        attributes: { type: "button" },
        text: "Close",
        on: { click: () => dialog.close() },
    };
    const dialog = create({
        tag: "dialog",
        attributes: { class: "gallery", "aria-label": "Lessons" },
        children: [
            { tag: "div", attributes: { class: "top" }, children: [{ tag: "h2", text: "Lessons" }, close] },
            ...[...new Set(lessons.map(({ part }) => part))].flatMap((part): Shape[] => [
                { tag: "h3", text: part },
                {
                    tag: "div",
                    attributes: { class: "cards" },
                    children: cards.filter((_, i) => lessons[i]?.part === part),
                },
            ]),
        ],
    }) as HTMLDialogElement;

    let drawn = 0;
    const drawNext = (): void => {
        const lesson = lessons[drawn]?.name;
        const canvas = dialog.querySelectorAll("canvas")[drawn];
        if (!dialog.open || !lesson || !canvas) return;
        drawn += 1;
        setTimeout(drawNext, 20);
        engine.drawInto(canvas, thumbnailSize, (canvasHeight) =>
            engine.ask("thumbnail", { lesson, size: thumbnailSize, canvasHeight }),
        );
    };
    new MutationObserver(() => setTimeout(drawNext, 20)).observe(dialog, { attributeFilter: ["open"] });
    return dialog;
}
