import type { Kept, Opening } from "./protocol";
import { keysAfter, recall, remember } from "./storage";

const visitPrefix = "shadelab visit ";
const lastKey = "shadelab last visit";
const mostVisits = 100;

/** What the browser's history holds. A visit changes far more often than Safari lets a page write there. */
interface Entry {
    visitId: string;
    /** As it was on arriving, for when the browser refuses storage. */
    visit?: string;
    /** What is in the address: the step on show, or in a frame the link that it was given. */
    link?: string;
}

function newId(): string {
    return `${Date.now().toString(36)} ${Math.random().toString(36).slice(2)}`;
}

/** Gives each lesson's step and each scene that is visited an entry in the browser's history. */
export class Visits {
    /** A frame leaves Back to the page that it is in. */
    private readonly framed = window.top !== window;
    private entry?: Entry;
    private place?: string;
    private arriving = false;

    /** Whether the browser has moved to an entry that is not on show. */
    get moved(): boolean {
        return (history.state as Entry | null)?.visitId !== this.entry?.visitId || this.entry === undefined;
    }

    /** Takes up the browser's present entry. `open` says whether it could open what it was given. */
    async arrive(open: (opening: Opening) => Promise<boolean>, instead?: string): Promise<void> {
        const first = this.entry === undefined;
        const link = location.hash.slice(1) || undefined;
        const state = history.state as Entry | null;
        const known = state?.visitId !== undefined && state.link === link ? state : undefined;
        // The link leaves the address, so that a reload brings back what was made of it.
        const entry = (this.entry = known ?? { visitId: newId(), link: this.framed ? link : undefined });
        this.write("replaceState");
        this.arriving = true;
        const followed = !known && link !== undefined && (await open({ link }));
        const visit =
            recall(visitPrefix + entry.visitId, "sessionStorage") ??
            entry.visit ??
            (first && !entry.link ? (instead ?? recall(lastKey)) : undefined);
        if (!followed && visit !== undefined) await open({ visit });
        this.arriving = false;
        this.place = undefined;
    }

    note({ visit, place, link }: Kept): void {
        if (!this.entry || this.arriving || visit === undefined) return;
        if (place !== this.place && !this.moved) {
            const leaves = this.place !== undefined && !this.framed;
            this.entry = { ...this.entry, visit, visitId: leaves ? newId() : this.entry.visitId };
            if (!this.framed) this.entry.link = link || undefined;
            this.write(leaves ? "pushState" : "replaceState");
            const ids = keysAfter(visitPrefix, "sessionStorage")?.sort() ?? [];
            for (const id of ids.slice(0, -mostVisits)) remember(visitPrefix + id, undefined, "sessionStorage");
        }
        this.place = place;
        const key = visitPrefix + this.entry.visitId;
        // A tab that is only being closed is not where the user last worked.
        if (visit === recall(key, "sessionStorage")) return;
        remember(key, visit, "sessionStorage");
        if (!this.framed || !this.entry.link) remember(lastKey, visit);
    }

    private write(how: "pushState" | "replaceState"): void {
        const hash = this.entry?.link ? `#${this.entry.link}` : "";
        try {
            history[how](this.entry, "", this.framed ? undefined : location.href.replace(/#.*|$/, hash));
        } catch {
            // Too many steps in a few seconds. The entry that the browser has goes on.
            this.entry = (history.state as Entry | null) ?? this.entry;
        }
    }
}
