// Keeps work and the files that it needs in the browser. A browser may refuse, and then the page works on without.

import type { Linked } from "./protocol";

const workKey = "shadelab work";
const filesStore = "files";
const mostKeptFiles = 40;

export function recall(key: string, store: "localStorage" | "sessionStorage" = "localStorage"): string | undefined {
    try {
        return window[store].getItem(key) ?? undefined;
    } catch {
        return undefined;
    }
}

/** Says whether it could. */
export function remember(
    key: string,
    text: string,
    store: "localStorage" | "sessionStorage" = "localStorage",
): boolean {
    try {
        window[store].setItem(key, text);
        return true;
    } catch {
        return false;
    }
}

/** This tab's work, or in a new tab the last that any left unsaved. */
export function recallWork(): Linked | undefined {
    try {
        return JSON.parse(recall(workKey, "sessionStorage") ?? recall(workKey) ?? "") as Linked;
    } catch {
        return undefined;
    }
}

export function rememberWork(work: Linked): boolean {
    const text = JSON.stringify(work);
    // Only looking around in one tab must not displace what another left unsaved.
    if (work.unsaved || recall(workKey) === recall(workKey, "sessionStorage")) remember(workKey, text);
    return remember(workKey, text, "sessionStorage");
}

function settled<Result>(request: IDBRequest<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
        request.onsuccess = () => resolve(request.result);
        request.onerror = () => reject(request.error ?? new Error("the browser's storage failed"));
    });
}

async function openFiles(): Promise<IDBObjectStore> {
    const opening = indexedDB.open("shadelab", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(filesStore, { autoIncrement: true });
    return (await settled(opening)).transaction(filesStore, "readwrite").objectStore(filesStore);
}

export interface KeptFile {
    name: string;
    bytes: Uint8Array;
}

/** The oldest comes first. */
export async function recallFiles(): Promise<KeptFile[]> {
    return settled((await openFiles()).getAll() as IDBRequest<KeptFile[]>);
}

export async function rememberFiles(files: KeptFile[]): Promise<void> {
    const store = await openFiles();
    const keys = await Promise.all(files.map((file) => settled(store.add(file))));
    const dropUpTo = Number(keys.at(-1)) - Math.max(mostKeptFiles, files.length);
    await settled(store.delete(IDBKeyRange.upperBound(dropUpTo)));
}
