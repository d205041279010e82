// Nothing that a student does on the page, in a handout or in a figure is lost.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { PNG } from "pngjs";
import {
    download,
    editor,
    expectCode,
    linkTo,
    openFiles,
    picture,
    press,
    savedScene,
    small,
    useMenu,
} from "./app_support";
import { shadelab } from "./browser";
import {
    eventually,
    expectAccessible,
    expectMiddlePixel,
    figureOf,
    file,
    grey,
    newPage,
    openApp,
    openCoursePage,
    server,
    wall,
} from "./support";

const exercise = (step: number): string => `#lesson=write-a-shader&step=${step}`;
const quad = "v -9 -9 0\nv 9 -9 0\nv 9 9 0\nv -9 9 0\nvt 0 0\n";
const painted = {
    "m.obj": `mtllib paint.mtl\nusemtl a\n${quad}f 1/1 2/1 3/1 4/1\n`,
    "paint.mtl": "newmtl a\nKd 1 1 1\nmap_Kd dot.png\n",
    "dot.png": PNG.sync.write(
        Object.assign(new PNG({ width: 1, height: 1 }), { data: Buffer.from([200, 100, 0, 255]) }),
    ),
};
const wallOfModel = { ...wall, objects: [{ file: "m.obj", material: { kd: 0.5, ks: 0 } }] };

async function follow(page: Page, fragment: string): Promise<void> {
    await page.evaluate((hash) => (location.hash = hash), fragment);
}

void test("Back in the middle of typing does not take that text into the step before", async () => {
    const page = await openApp(small, exercise(1));
    await editor(page).fill("// one");
    await press(page, "Next ›");
    await page.getByText("2 of").waitFor();
    await editor(page).fill("// two");
    await page.goBack();
    await expectCode(page, "// one");
});

void test("Back and Forward move through lessons, steps and scenes, and each is as it was left", async () => {
    const page = await openApp(small);
    await openFiles(page, { "wall.json": { ...wall, lights: [...wall.lights, { enabled: false }] } });
    await page.getByRole("textbox", { name: "diffuse, typed" }).fill("0.4");
    await page.keyboard.press("Enter");
    await page.getByRole("combobox", { name: "Selected light" }).selectOption({ index: 1 });
    await follow(page, exercise(1));
    await editor(page).fill("// one");
    await press(page, "Next ›");
    await page.getByText("2 of").waitFor();
    await editor(page).fill("// two");
    assert.equal(basename(await download(page, "Save your function")), "write-a-shader-step-2.glsl");

    await page.goBack();
    await expectCode(page, "// one");
    await page.goBack();
    await expectMiddlePixel(picture(page), grey(0.4));
    await page.reload();
    assert.equal(await page.getByRole("combobox", { name: "Selected light" }).inputValue(), "1");
    await page.goForward();
    await page.goForward();
    await expectCode(page, "// two");

    await useMenu(page, "New scene");
    await press(page, "Lesson gallery");
    await page.getByRole("button", { name: /^wall\.json/ }).waitFor();
    await expectAccessible(page);
    await page.getByRole("button", { name: /^Go on at 2 of/ }).click();
    await expectCode(page, "// two");
});

void test("a lesson ends, leads to the next, and is marked in the gallery", async () => {
    const steps = [{ title: "First" }, { title: "Last" }];
    const page = await openApp(small, linkTo({ lesson: { title: "Week 3", steps } }));
    await press(page, "Next ›", "Finish ›", "All lessons");
    await page.locator(".card", { hasText: "Week 3" }).getByText("Finished").waitFor();
    await follow(page, linkTo({ lesson: "write-a-shader", step: 4 }));
    while (!(await page.getByText("Still to do: steps 1, 2, 3").isVisible()))
        await picture(page)
            .press("PageDown")
            .then(() => page.waitForTimeout(400));
    await press(page, "Next lesson ›");
    await eventually(async () => assert.match(await page.title(), /Build a whole shader/));
});

void test("frames of one page keep their own places, and leave Back to the page", async () => {
    const frame = (fragment: string): string =>
        `<iframe title="lab" width="420" height="500" src="index.html${fragment}"></iframe>`;
    const page = await openCoursePage(frame(exercise(1)) + frame(exercise(3)));
    const [left, right] = [page.frameLocator("iframe >> nth=0"), page.frameLocator("iframe >> nth=1")];
    const entries = await page.evaluate(() => history.length);
    await editor(right).fill("// right");
    await left.getByRole("button", { name: "Next ›" }).click();
    await left.getByText("2 of").waitFor();
    await editor(left).fill("// left");
    assert.equal(await page.evaluate(() => history.length), entries);
    server.pages.set("other.html", '<!doctype html><link rel="icon" href="data:,">');
    await page.goto(`${server.url}other.html`);
    await page.goBack();
    await expectCode(left, "// left");
    await expectCode(right, "// right");
});

void test("files come in any order, stay with their scene, and go with all the work to another device", async () => {
    const page = await openApp({ ...small, permissions: ["clipboard-read", "clipboard-write"] });
    await openFiles(page, { "wall.json": wallOfModel });
    await page.locator(".overlay", { hasText: "m.obj: no such file" }).waitFor();
    for (const [name, contents] of Object.entries(painted)) await openFiles(page, { [name]: contents });
    await expectMiddlePixel(picture(page), [100, 50, 0]);
    assert.doesNotMatch((await page.locator("body").textContent()) ?? "", /\/files\//);
    await useMenu(page, "Copy link");
    await page.getByText(/does not carry dot\.png, m\.obj, paint\.mtl/).waitFor();
    assert.equal((await savedScene(page)).objects[0]?.file, "m.obj");

    await useMenu(page, "New scene");
    const others = Array.from({ length: 45 }, (_, i) => [`${i}.mtl`, `newmtl ${i}`] as const);
    await openFiles(page, { ...Object.fromEntries(others), "m.obj": `${quad}f 1 2 3\n` });
    await follow(page, exercise(2));
    await editor(page).fill("// mine");
    await page.reload();
    await expectCode(page, "// mine");
    const work = await download(page, "Save all my work");

    await useMenu(page, "Clear my work…");
    await press(page, "Clear");
    await page.getByText("is cleared").waitFor();
    await page.reload();
    await press(page, "Lesson gallery");
    await page.getByRole("dialog").waitFor();
    assert.equal(await page.getByRole("button", { name: /Go on|Remove/ }).count(), 0);
    await press(page, "Close");
    assert.doesNotMatch(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage])), /mine|m\.obj/);

    await openFiles(page, { "my-work.shadelab": readFileSync(work) });
    await page.getByRole("button", { name: /^wall\.json/ }).click();
    await expectMiddlePixel(picture(page), [100, 50, 0]);
    await page.reload();
    await expectMiddlePixel(picture(page), [100, 50, 0]);
    await follow(page, exercise(2));
    await expectCode(page, "// mine");
});

void test("where storage is refused or full it says so at once, and offers the file", async () => {
    const refuse = (): void => {
        for (const name of ["localStorage", "sessionStorage", "indexedDB"]) {
            Object.defineProperty(window, name, {
                get: () => {
                    throw new DOMException("denied", "SecurityError");
                },
            });
        }
    };
    const refused = await newPage(small);
    await refused.addInitScript(refuse);
    await refused.goto(`${server.url}index.html${exercise(1)}`);
    await refused.getByText("keeps nothing for this page").waitFor();

    const filled = await openApp(small, exercise(1));
    await editor(filled).fill("// early");
    await filled.evaluate(() => {
        for (let size = 1 << 23, key = 0; size >= 1;) {
            try {
                localStorage.setItem(String(key++), "x".repeat(size));
            } catch {
                size >>= 1;
            }
        }
    });
    for (const page of [refused, filled]) await editor(page).fill("// mine");
    await filled.getByText("storage is full").waitFor();
    assert.match(await filled.evaluate(() => Object.values(localStorage).join()), /\/\/ early/);
    for (const page of [refused, filled]) {
        await press(page, "Next ›");
        await page.getByText("2 of").waitFor();
        await page.goBack();
        await expectCode(page, "// mine");
        const [saved] = await Promise.all([
            page.waitForEvent("download"),
            page.locator(".notice").getByRole("button", { name: "Save all my work" }).click(),
        ]);
        assert.match(readFileSync(await saved.path(), "utf8"), /\/\/ mine/);
    }
});

void test("what release 1.0 left in the browser is taken over whole", async () => {
    // That release wrote this in Chromium: exercises in one tab, and then a scene with a model in another.
    const left = JSON.parse(readFileSync("tests/scene/version1/browser.json", "utf8")) as {
        exercises: string;
        scene: string;
        files: { name: string; bytes: number[] }[];
    };
    const page = await newPage(small);
    server.pages.set("other.html", '<!doctype html><link rel="icon" href="data:,">');
    await page.goto(`${server.url}other.html`);
    await page.evaluate(async ({ exercises, scene, files }) => {
        localStorage.setItem("shadelab work", exercises);
        sessionStorage.setItem("shadelab work", scene);
        const opening = indexedDB.open("shadelab", 1);
        opening.onupgradeneeded = () => {
            const store = opening.result.createObjectStore("files", { autoIncrement: true });
            for (const { name, bytes } of files) store.add({ name, bytes: new Uint8Array(bytes) });
        };
        await new Promise((opened) => (opening.onsuccess = opened));
        opening.result.close();
    }, left);
    await page.goto(`${server.url}index.html`);
    await expectMiddlePixel(picture(page), [100, 50, 0]);
    await page.reload();
    await expectMiddlePixel(picture(page), [100, 50, 0]);
    for (const step of [1, 2]) {
        await follow(page, exercise(step));
        await expectCode(page, `// typed in step ${step}`);
    }
    await press(page, "Lesson gallery");
    await page.getByRole("button", { name: /^Remove/ }).waitFor();

    const linked = await openApp(small, `#${(JSON.parse(left.exercises) as { link: string }).link}`);
    await expectCode(linked, "// typed in step 2");
});

void test("a live handout keeps its code over a reload, saves it, and starts from a blank to fill in", async () => {
    const steps = [1, 2].map((n) => ({
        title: `Part ${n}`,
        exercise: { starter: "float d = ___;", reference: "phong" },
    }));
    const lesson = file("week.json", JSON.stringify({ title: "Week 3", steps }));
    shadelab("handout", lesson, "--live", "-o", file("week.html"));
    const page = await newPage(small);
    await page.goto(pathToFileURL(file("week.html")).href);
    const second = page.locator("shadelab-figure").nth(1);
    await second.scrollIntoViewIfNeeded();
    await second.locator(".overlay", { hasText: "compiles" }).waitFor();
    await editor(second).fill("// mine");
    await page.reload();
    await second.scrollIntoViewIfNeeded();
    await expectCode(second, "// mine");
    const save = async (name: string): Promise<string> => {
        const [saved] = await Promise.all([
            page.waitForEvent("download"),
            second.getByRole("button", { name }).click(),
        ]);
        await saved.saveAs(file(saved.suggestedFilename()));
        return file(saved.suggestedFilename());
    };
    assert.equal(await save("Save this function"), file("week-3-step-2.glsl"));

    const site = await openApp(small);
    await openFiles(site, { "work.txt": readFileSync(await save("Save all my work")) });
    await site.getByRole("button", { name: /^Week 3/ }).click();
    await expectCode(site, "float d = ___;");
    await press(site, "Next ›");
    await expectCode(site, "// mine");
});

void test("each picture is the one that was asked for, whatever happens while it is traced", async () => {
    const traced = { ...wall, tracing: { method: "path", samples: 64 } };
    const page = await openCoursePage(figureOf(traced) + figureOf(wall));
    const urls = await page.evaluate(async () => {
        type Figure = Element & {
            png(w: number, h: number): Promise<string>;
            set(p: string, v: number): Promise<void>;
        };
        const [first, second] = document.querySelectorAll<Figure>("shadelab-figure");
        if (!first || !second) return [];
        await second.set("objects.0.material.kd", 0.2);
        const pictures = [first.png(96, 96), second.png(96, 96)];
        await first.set("objects.0.material.kd", 0.4);
        return Promise.all([...pictures, first.png(96, 96)]);
    });
    const levels = urls.map(
        (url) => PNG.sync.read(Buffer.from(url.split(",")[1] ?? "", "base64")).data[4 * (48 * 96 + 48)],
    );
    assert.deepEqual(levels, [204, 51, 102]);
});

void test("a link is shown whole where the clipboard is refused, and the self-test gives a report to copy", async () => {
    const text = "x".repeat(3000);
    const page = await openApp(small, linkTo({ lesson: { steps: [{ text }] } }));
    await page.evaluate(() => (navigator.clipboard.writeText = () => Promise.reject(new Error("refused"))));
    await useMenu(page, "Copy link");
    const link = await page.getByRole("textbox", { name: "The link" }).inputValue();
    assert.match(Buffer.from(link.split("state=")[1] ?? "", "base64url").toString(), new RegExp(`${text}.*}$`));
    await press(page, "Close");

    await useMenu(page, "Test this device", "Help");
    await page.getByText("draws what the equations say").waitFor();
    assert.match(
        await page.getByRole("textbox", { name: "Self-test" }).inputValue(),
        /checks passed[^]*browser: Mozilla/,
    );
    await expectAccessible(page);
});
