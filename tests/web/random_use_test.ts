// Uses the page at random, in two tabs. SHADELAB_RANDOM_RUNS sets how many runs there are, SHADELAB_RANDOM_SEED the first
// one's seed, and SHADELAB_RANDOM_LOG prints each action before it is made.

import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { editor, linkTo, openFiles, press, small, useMenu } from "./app_support";
import { eventually, openApp, server, wall } from "./support";

const actionsPerRun = 50;
const sent = {
    title: "Week 3",
    scene: wall,
    steps: ["a", "b"].map((title) => ({ title, exercise: { starter: "// start\n", reference: "lambert" } })),
};
const exercises = ["#lesson=15&step=1", "#lesson=15&step=2", linkTo({ lesson: sent, tab: "shader" })];
const questions = [1, 2].map((step) =>
    linkTo({
        step,
        lesson: { title: "Quiz", steps: ["a", "b"].map((ask) => ({ question: { ask, number: { value: 1 } } })) },
    }),
);

/** Park and Miller's generator. */
function diceOf(seed: number): (sides: number) => number {
    let state = 1 + seed * 7919;
    return (sides) => (state = (state * 48271) % 2147483647) % sides;
}

/** Two frames, since the page draws a frame after it is used. */
async function settle(page: Page): Promise<void> {
    await page.locator(".overlay > svg").waitFor();
    await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
}

async function pressIfThere(page: Page, name: RegExp): Promise<void> {
    const found = page.getByRole("button", { name, disabled: false });
    if ((await found.count()) > 0) await found.first().click();
}

async function run(seed: number): Promise<void> {
    const roll = diceOf(seed);
    const oneOf = <Item>(list: Item[]): Item => list[roll(list.length)] ?? assert.fail();
    const follow = (page: Page, link: string): Promise<void> => page.evaluate((hash) => location.assign(hash), link);
    const tabs = [await openApp(small, oneOf(exercises))];
    const context = tabs[0]?.context() ?? assert.fail();
    const typed: string[] = [];

    const type = async (page: Page): Promise<void> => {
        if ((await editor(page).count()) === 0) return follow(page, oneOf(exercises));
        typed.push(`/*${seed} ${typed.length}*/`);
        await editor(page).press("Control+End");
        await page.keyboard.insertText(typed.at(-1) ?? "");
    };
    // Of each question, only the newest answer is kept.
    const answers = new Map<string, string>();
    const answer = async (page: Page): Promise<void> => {
        const question = oneOf(questions);
        await follow(page, question);
        await settle(page);
        await pressIfThere(page, /^Try again$/);
        answers.set(question, String(100_000 + roll(900_000)));
        await page.getByRole("textbox", { name: "Your answer" }).fill(answers.get(question) ?? "");
        if (roll(2) === 0) await press(page, "Check");
    };
    const travel = async (page: Page, way: "back" | "forward"): Promise<void> => {
        await page.evaluate((go) => {
            const { navigation } = window as unknown as { navigation: Record<string, boolean> };
            if (navigation[go === "back" ? "canGoBack" : "canGoForward"]) history[go]();
        }, way);
        await page.waitForTimeout(100);
    };
    const openTab = async (): Promise<void> => {
        const tab = await context.newPage();
        await tab.goto(`${server.url}index.html${oneOf(["", ...exercises])}`);
        await settle(tab);
        if (tabs.push(tab) > 2) await tabs.splice(roll(2), 1)[0]?.close();
    };
    const actions: [string, (page: Page) => Promise<unknown>][] = [
        ...Array.from({ length: 6 }, (): (typeof actions)[0] => ["type", type]),
        ...Array.from({ length: 3 }, (): (typeof actions)[0] => ["answer", answer]),
        ["next", (page) => pressIfThere(page, /^(Next|Finish) ›$/)],
        ["previous", (page) => pressIfThere(page, /^‹ Back$/)],
        ["reset", (page) => pressIfThere(page, /^Reset$/)],
        ["other version", (page) => pressIfThere(page, /version/i)],
        ["follow a link", (page) => follow(page, oneOf(exercises))],
        [
            "follow a link with code",
            (page) =>
                follow(
                    page,
                    linkTo({
                        lesson: sent,
                        tab: "shader",
                        set: { "shading.code": "// theirs", "shading.reflection": "custom" },
                    }),
                ),
        ],
        ["back", (page) => travel(page, "back")],
        ["forward", (page) => travel(page, "forward")],
        ["reload", (page) => page.reload()],
        ["open a tab", openTab],
        [
            "open a function",
            (page) =>
                page
                    .locator(".in-lesson")
                    .count()
                    .then((lesson) => (lesson ? openFiles(page, { "a.glsl": "// a file" }) : undefined)),
        ],
        ["open a scene", (page) => openFiles(page, { "wall.json": wall })],
        [
            "write a function in it",
            async (page) => {
                await openFiles(page, { "wall.json": wall });
                await press(page, "Inspector", "Shader", "Your function");
                await editor(page).waitFor();
                await type(page);
            },
        ],
        ["new scene", (page) => useMenu(page, "New scene")],
    ];

    for (let count = 0; count < actionsPerRun; ++count) {
        const page = oneOf(tabs);
        const [name, act] = oneOf(actions);
        if (process.env.SHADELAB_RANDOM_LOG) console.log(`tab ${tabs.indexOf(page)}: ${name}`);
        await page.bringToFront();
        await settle(page);
        await act(page);
        // Asked of the other tab, if there is one, so that it has left this one's memory.
        const witness = tabs.find((tab) => tab !== page) ?? tabs[0] ?? page;
        await eventually(async () => {
            const stored = await witness.evaluate(() =>
                Object.entries(localStorage)
                    .filter(([key]) => key.startsWith("shadelab record"))
                    .join(),
            );
            assert.deepEqual(
                [...typed, ...answers.values()].filter((text) => !stored.includes(text)),
                [],
                `gone after action ${count}, ${name}`,
            );
        });
    }

    // And all of it can be reached.
    const page = tabs[0] ?? assert.fail();
    await page.bringToFront();
    let reached = "";
    const readVersions = async (): Promise<void> => {
        await settle(page);
        const seen = new Set<string>();
        while ((await editor(page).count()) > 0 && !seen.has(await editor(page).inputValue())) {
            seen.add(await editor(page).inputValue());
            await pressIfThere(page, /version/i);
            await settle(page);
        }
        reached += [...seen].join();
    };
    const steps = [1, 2, 3, 4].map((step) => `#lesson=15&step=${step}`);
    for (const link of [...steps, ...[1, 2].map((step) => linkTo({ lesson: sent, step, tab: "shader" }))]) {
        await follow(page, link);
        await readVersions();
    }
    for (const question of questions) {
        await follow(page, question);
        await settle(page);
        const shown = page.locator(".controls");
        await eventually(async () => assert.ok((await shown.innerText()).includes(answers.get(question) ?? "")));
        await press(page, "Inspector", "Shader", "Your function");
        await readVersions();
    }
    for (let index = 0; ; ++index) {
        await press(page, "Lesson gallery");
        await page.getByRole("dialog").waitFor();
        const card = page.getByRole("button", { name: /A scene,/ }).nth(index);
        if ((await card.count()) === 0) break;
        await card.click();
        await press(page, "Inspector", "Shader");
        await readVersions();
    }
    assert.ok(typed.length > 3 && answers.size > 0);
    assert.deepEqual(
        typed.filter((text) => !reached.includes(text)),
        [],
    );
    await context.close();
}

void test("whatever is done in two tabs, nothing typed is gone", async () => {
    const first = Number(process.env.SHADELAB_RANDOM_SEED ?? 0);
    for (let seed = first; seed < first + Number(process.env.SHADELAB_RANDOM_RUNS ?? 1); ++seed) await run(seed);
});
