// Elements are changed in place, so that a slider keeps its drag and a field its focus while all is described anew.

type Handlers = {
    [Name in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Name], element: HTMLInputElement) => void;
};

export interface Shape {
    tag: string;
    /** An element is kept only for a shape with the same tag and key. */
    key?: string;
    attributes?: Record<string, string | number | boolean | undefined>;
    on?: Handlers;
    /** Of a field. It is left alone while the user is changing it. */
    value?: string | boolean;
    /** One of these three. `html` must be ours, or escaped. */
    children?: Shape[];
    text?: string;
    html?: string;
}

const shapes = new WeakMap<Element, Shape>();
const beingChanged = new WeakSet<Element>();

export function create(shape: Shape): HTMLElement {
    const element = document.createElement(shape.tag) as HTMLInputElement;
    for (const name of Object.keys(shape.on ?? {}) as "click"[]) {
        element.addEventListener(name, (event) => shapes.get(element)?.on?.[name]?.(event, element));
    }
    element.addEventListener("input", () => beingChanged.add(element));
    for (const name of ["change", "blur"]) element.addEventListener(name, () => beingChanged.delete(element));
    update(element, shape);
    return element;
}

export function update(element: HTMLElement, shape: Shape): void {
    const before = shapes.get(element);
    shapes.set(element, shape);
    for (const [name, value] of Object.entries(shape.attributes ?? {})) {
        if (value === undefined || (value === false && !name.startsWith("aria-"))) element.removeAttribute(name);
        else if (value !== before?.attributes?.[name]) element.setAttribute(name, String(value));
    }
    if (shape.children) fill(element, shape.children);
    if (shape.text !== undefined && shape.text !== before?.text) element.textContent = shape.text;
    if (shape.html !== undefined && shape.html !== before?.html) element.innerHTML = shape.html;

    const field = element as HTMLInputElement;
    if (typeof shape.value === "boolean") field.checked = shape.value;
    // A slider's steps are finer than a whole number, so it stays where it is until its number changes.
    const stale = field.type === "range" ? shape.value !== before?.value : shape.value !== field.value;
    if (typeof shape.value === "string" && stale && !beingChanged.has(element)) field.value = shape.value;
}

/** Its fields take their next values, though the user was changing one. */
export function interruptTyping(root: Element): void {
    for (const field of root.querySelectorAll("input, textarea")) beingChanged.delete(field);
}

export function fill(parent: Element, children: Shape[]): void {
    const unused = [...parent.children] as HTMLElement[];
    const elements = children.map((shape) => {
        const index = unused.findIndex(
            (old) => shapes.get(old)?.tag === shape.tag && shapes.get(old)?.key === shape.key,
        );
        const [kept] = index < 0 ? [] : unused.splice(index, 1);
        if (kept) update(kept, shape);
        return kept ?? create(shape);
    });
    for (const element of unused) element.remove();
    elements.forEach((element, index) => {
        if (parent.children[index] !== element) parent.insertBefore(element, parent.children[index] ?? null);
    });
}

/** An element that holds others which are kept up to date apart from it. */
export function box(tag: string, attributes: Shape["attributes"], ...children: Node[]): HTMLElement {
    const element = create({ tag, attributes });
    element.append(...children);
    return element;
}
