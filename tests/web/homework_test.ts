// Homework from end to end, with no server, account or text editor.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import type { Locator, Page } from "playwright-core";
import { download, editor, linkTo, openFiles, picture, press, useMenu } from "./app_support";
import {
    boxOf,
    nextFrames,
    eventually,
    expectAccessible,
    file,
    hostile,
    newPage,
    openApp,
    phone,
    wall,
} from "./support";

const lambert = (cosine: string): string =>
    `Reflectance reflection(vec3 N, vec3 L, vec3 V, Material m) {\nreturn Reflectance(m.kd * m.Od * ${cosine}, vec3(0.0));\n}`;

async function saved(page: Page, button: Locator): Promise<string> {
    const [made] = await Promise.all([page.waitForEvent("download"), button.click()]);
    await made.saveAs(file(made.suggestedFilename()));
    return file(made.suggestedFilename());
}

async function buildAssignment(page: Page): Promise<void> {
    const field = (name: string): Locator => page.getByRole("textbox", { name, exact: true });
    const choose = (name: string, label: string): Promise<unknown> =>
        page.getByRole("combobox", { name }).selectOption({ label });
    const find = async (search: string, menu: string, path: string): Promise<void> => {
        await field(search).fill(path);
        await press(page, menu);
        await page.locator(".menu-items").getByRole("button", { name: path }).click();
    };
    const addStep = async (kind: string, fillIn: () => Promise<unknown>): Promise<void> => {
        await useMenu(page, "Add this state as a step", "Lessons");
        await field("lesson title").fill("Week 3");
        await field("step title").fill(kind);
        await field("step notes").fill("SECRET");
        await choose("Kind of question", kind);
        if (kind !== "Code") await field("step question").fill("What now?");
        await fillIn();
        await press(page, "Add");
        await page.locator(".words h2", { hasText: kind }).waitFor();
    };
    const { width, height } = await boxOf(picture(page));
    await picture(page).click({ position: { x: width / 3, y: height / 3 } });
    await page.locator(".overlay", { hasText: "All the numbers" }).waitFor();
    await addStep("A number", async () => {
        await choose("The right number", "At the probe: the diffuse term");
        await find("value search", "Vary a value…", "material.kd");
    });
    await addStep("Choices", async () => {
        await field("choice A").fill("vertices");
        await field("choice B").fill("pixels");
        await field("choice B why").fill("SECRET");
    });
    await press(page, "Controls");
    await picture(page).press("Enter");
    await nextFrames(page);
    await addStep("Click the place", () => Promise.resolve());
    await addStep("Match the picture", () => find("control search", "Add a control…", "material.kd"));
    await addStep("Code", async () => {
        await choose("The reference", "Against my own solution");
        await field("The solution").fill(`// SECRET\n${lambert("max(dot(N, L), 0.0)")}`);
    });
}

void test("a teacher sets five questions, a student does them on a phone in two visits, and the class is marked", async () => {
    const teacher = await openApp(undefined, linkTo({ set: wall }));
    await buildAssignment(teacher);
    const copy = await download(teacher, "Export assignment", "Lessons");
    assert.doesNotMatch(readFileSync(copy, "utf8"), /SECRET/);

    let page = await newPage(phone);
    await page.goto(pathToFileURL(copy).href);
    const part = async (index: number): Promise<Locator> => {
        const figure = page.locator("shadelab-figure").nth(index);
        await figure.scrollIntoViewIfNeeded();
        return figure;
    };
    await (await part(1)).getByText("Your numbers come from your id").waitFor();
    await (await part(0)).getByRole("textbox", { name: "Your name" }).fill(hostile);
    await (await part(0)).getByRole("textbox", { name: "Your id" }).fill("007");
    await (await part(1)).getByRole("textbox", { name: "Your answer" }).waitFor();
    const kd =
        /is (\d\.?\d*)\./.exec((await (await part(1)).locator(".words").textContent()) ?? "")?.[1] ?? assert.fail();
    await (await part(1)).getByRole("textbox", { name: "Your answer" }).fill(kd.replace(".", ","));
    await (await part(2)).getByRole("button", { name: "vertices" }).tap();
    await (await part(3)).locator("canvas").tap();
    await (await part(4)).getByRole("textbox", { name: "diffuse, typed" }).fill("0.78");
    await page.keyboard.press("Enter");
    await (await part(6)).getByText("Still open: 5.").waitFor();
    await expectAccessible(page);

    const first = page;
    page = await first.context().newPage();
    await first.close();
    await page.goto(pathToFileURL(copy).href);
    await editor(await part(5)).fill(lambert("lambert(N, L)"));
    await (await part(5)).getByText("It is marked once you hand it in").waitFor();
    await (await part(6)).getByText("Every question has an answer").waitFor();
    const handIn = await saved(page, (await part(6)).getByRole("button", { name: "Save my hand-in" }));
    await (await part(6)).getByText("That is the file to hand in").waitFor();
    await (await part(2)).getByRole("button", { name: "pixels" }).tap();
    await (await part(6)).getByText("Save it again").waitFor();

    page = await newPage(phone);
    await page.goto(pathToFileURL(copy).href);
    await (await part(0)).locator("[type=file]").setInputFiles(handIn);
    await (await part(0)).getByText("Every question has an answer").waitFor();
    await eventually(async () => assert.match(await editor(await part(5)).inputValue(), /lambert\(N, L\)/));

    mkdirSync(file("class"));
    file("class/ann_101_1_work.json", readFileSync(handIn));
    file("class/bo_102_2_work.json", readFileSync(handIn).subarray(0, 90));
    execFileSync("cmake", ["-E", "tar", "cf", "class.zip", "--format=zip", "class"], { cwd: file("") });
    await openFiles(teacher, { "class.zip": readFileSync(file("class.zip")) });
    await teacher.getByText("1 student, with a mean of 5 of 5 points.").waitFor();
    await teacher.getByText("bo_102_2_work.json: not marked").waitFor();
    await expectAccessible(teacher);
    const marks = await saved(teacher, teacher.getByRole("button", { name: "Save the marks" }));
    assert.match(readFileSync(marks, "utf8"), /,007,1,1,1,1,1,5\r\n$/);

    await press(teacher, "Fill in a roster…");
    const [roster] = await Promise.all([
        teacher.waitForEvent("download"),
        openFiles(teacher, { "roster.csv": "Student,ID\nAnn,101\nBo,102\n" }),
    ]);
    assert.equal(readFileSync(await roster.path(), "utf8"), "Student,ID,Week 3\r\nAnn,101,5\r\nBo,102,\r\n");
    await teacher.getByText("Bo is on the roster").waitFor();
    const feedback = await saved(teacher, teacher.getByRole("button", { name: "Save feedback" }));
    assert.match(readFileSync(feedback, "utf8"), /5 of 5 points/);
});

void test("a dropped folder is marked, with a folder for each student as Moodle has them", async () => {
    const lesson = { title: "Quiz", steps: [{ id: "a", question: { ask: "?", number: { value: 1 } } }] };
    const page = await openApp(undefined, linkTo({ lesson }));
    for (const [id, number] of Object.entries({ 1: "1", 2: "5" })) {
        const folder = `moodle/Student ${id}_${id}_assignsubmission_file_`;
        mkdirSync(file(folder), { recursive: true });
        const handIn = {
            version: 1,
            lesson: "Quiz",
            student: { name: `Student ${id}`, id },
            answers: { a: { number } },
        };
        file(`${folder}/work.json`, JSON.stringify(handIn));
    }
    const browser = await page.context().newCDPSession(page);
    const data = { items: [], files: [file("moodle")], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"] as const)
        await browser.send("Input.dispatchDragEvent", { type, x: 300, y: 200, data });
    await page.getByText("2 students, with a mean of 0.5 of 1 point").waitFor();
});
