// Reading alone: the course's own page, and the reading beside a step.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { download, linkTo, openFiles, press, savedScene, small, useMenu } from "./app_support";
import { eventually, expectAccessible, newPage, openApp, phone, server } from "./support";

void test("the course reads from top to bottom, starts only the figures that are near, and prints a lesson", async () => {
    const page = await newPage(phone);
    await page.goto(`${server.url}course.html#light-as-a-wave`);
    await page.locator("#glossary").waitFor();
    assert.equal(await page.locator("article").count(), 25);
    assert.equal(await page.locator("article").first().getAttribute("id"), "vectors-and-spaces");
    assert.doesNotMatch(await page.locator("main").innerText(), /\\[a-z]+|\{\{|\$/);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));

    const lesson = page.locator("#light-as-a-wave");
    await lesson.locator("shadelab-figure canvas").first().waitFor();
    assert.equal(await page.locator("#lambert").getByRole("slider").count(), 0);
    await lesson.getByRole("link", { name: "Diffraction" }).first().click();
    assert.equal(await page.locator("dt:target").innerText(), "Diffraction");

    await page.evaluate(() => {
        window.print = () => {
            const figures = document.querySelectorAll(".printed shadelab-figure:not([loading])");
            document.title = `printing ${figures.length}`;
        };
    });
    await lesson.getByRole("button", { name: "Print this lesson" }).click();
    await eventually(async () => assert.equal(await page.title(), "printing 7"));

    await page.evaluate(() => window.dispatchEvent(new Event("afterprint")));
    await page.emulateMedia({ media: "print" });
    assert.match(await page.locator("#lambert").innerText(), /use the page’s Print buttons[^]*We walk round/);
    assert.doesNotMatch(await lesson.innerText(), /Print buttons/);
});

void test("a step's reading waits for the answer, and its terms lead to the glossary", async () => {
    const page = await openApp(small, linkTo({ lesson: "attenuation", step: 1 }));
    await press(page, "Read");
    await page.getByText("Answer first").waitFor();
    await page.getByRole("textbox", { name: "Your answer" }).fill("1/4");
    await press(page, "Check");
    await page.getByText(/so it gets 0\.2[45]/).waitFor();
    await expectAccessible(page);
    await press(page, "Its terms…");
    await page.locator(".menu-items").getByRole("button", { name: "Attenuation", exact: true }).click();
    await page.getByRole("dialog").getByText("Elsewhere: falloff").waitFor();
});

void test("on a phone a question is answered with the reading open, and a reload keeps both it and the diagram", async () => {
    const page = await openApp(phone, "#lesson=attenuation&step=1");
    await press(page, "Read");
    await page.getByText("Answer first").waitFor();
    await page.getByRole("textbox", { name: "Your answer" }).fill("1/4");
    await press(page, "Check");
    await page.getByText("Nothing is lost on the way").waitFor();
    await page.reload();
    await page.getByText("Nothing is lost on the way").waitFor();
    await press(page, "Read");
    await page.getByText("rays land").waitFor();
    await press(page, "Read");
    await page.getByRole("button", { name: "Its terms…" }).scrollIntoViewIfNeeded();
    await press(page, "Next ›");
    await page.getByText("In early").waitFor();
    assert.equal(await page.locator(".panel").evaluate((panel) => panel.scrollTop), 0);
});

void test("an answer and its mark come back in the lab, in the course and from a file of work", async () => {
    const page = await openApp(phone, "#lesson=attenuation&step=1");
    const field = page.getByRole("textbox", { name: "Your answer" });
    await field.fill("1/4");
    await page.reload();
    assert.equal(await field.inputValue(), "1/4");
    await press(page, "Check");
    await page.reload();
    await page.getByText("✓ Right.").waitFor();

    const course = await page.context().newPage();
    await course.goto(`${server.url}course.html#attenuation`);
    const figure = course.locator("#attenuation shadelab-figure").first();
    await figure.scrollIntoViewIfNeeded();
    await figure.getByText("✓ Right.").waitFor();
    await course.getByText(/so it gets 0\.2[45]/).waitFor();
    await figure.getByRole("button", { name: "Try again" }).click();
    await figure.getByRole("textbox", { name: "Your answer" }).fill("0,5");
    await page.bringToFront();
    await eventually(async () => assert.equal(await field.inputValue(), "0,5"));

    const work = readFileSync(await download(page, "Save all my work"));
    const other = await openApp(phone, "#lesson=attenuation&step=1");
    await openFiles(other, { "my-work.shadelab": work });
    const arrived = other.getByRole("textbox", { name: "Your answer" });
    await eventually(async () => assert.equal(await arrived.inputValue(), "0,5"));
});

void test("the course states a question with the numbers that were drawn for it, and no others", async () => {
    const page = await newPage(phone);
    await page.goto(`${server.url}course.html#highlights`);
    const section = page.locator("#highlights section").nth(5);
    await section.scrollIntoViewIfNeeded();
    const given = section.getByText("shines on a floor").filter({ visible: true });
    const drawnKs = async (): Promise<number> => Number(/= ([\d.]+),/.exec(await given.innerText())?.[1]);
    await section.getByRole("button", { name: "Reveal" }).click();
    await section.getByRole("button", { name: "with new numbers" }).click();
    await section.getByRole("textbox", { name: "Your answer" }).waitFor();
    await section.getByRole("textbox", { name: "Your answer" }).fill(String((await drawnKs()) * 0.91 ** 8));
    await section.getByRole("button", { name: "Check" }).click();
    await section.getByText("✓ Right.").waitFor();
    assert.equal(await given.count(), 1);
});

void test("the address names the step of a built-in lesson, and nothing else", async () => {
    const page = await openApp(small, linkTo({ lesson: "highlights", step: 2, set: { ambient: [0.7, 0.1, 0] } }));
    const expectAddress = (hash: string): Promise<void> =>
        eventually(async () => assert.equal(await page.evaluate(() => location.hash), hash));
    await expectAddress("#lesson=highlights&step=2");
    const before = await savedScene(page);
    await page.reload();
    assert.deepEqual(await savedScene(page), before);
    await press(page, "‹ Back");
    await expectAddress("#lesson=highlights&step=1");
    await useMenu(page, "New scene");
    await expectAddress("");
    await page.goBack();
    await page.getByText("1 of").waitFor();
    await expectAddress("#lesson=highlights&step=1");
});

void test("a lesson's pages say its language", async () => {
    const lesson = { title: "光", language: "ja", steps: [{ text: "**法線**は面の向きを表す。" }] };
    const page = await openApp(small, linkTo({ lesson }));
    await page.locator("[lang=ja]").getByText("法線").waitFor();
    const handout = await download(page, "Export live handout", "Lessons");
    assert.match(readFileSync(handout, "utf8"), /<html lang="ja"/);
});
