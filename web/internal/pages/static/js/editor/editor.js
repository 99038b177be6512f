// The editor of a territory or a scenario: has the server check the text as it changes, and saves it.

import { html, maybe, one } from "../dom.js";
import { attempt, post, sentence } from "../post.js";
import { draftAt, keepDraft } from "./drafts.js";
import { Drawing } from "./drawing.js";
import { Forms } from "./forms.js";
import { gravity, Source } from "./source.js";

/**
 * @typedef {{ line: number, warning: boolean, text: string }} Remark
 * @typedef {{ line: number, text: string, keys?: Record<string, Outline>, items?: Outline[] }} Outline
 * @typedef {{ id: string, cause: string, on_train: boolean, targets: string[] }} FailureChoice
 * @typedef {{ territory: string, stations: string[], branches: string[], failures: FailureChoice[] }} Choices
 * @typedef {{ text: string, remarks: Remark[], outline?: Outline, machine?: string, choices?: Choices }} Checked
 * @typedef {{ path: string[], text?: string, items?: string[], pairs?: [string, string][], remove?: boolean, was?: string }} Edit
 */

const PAUSE_MS = 200;
const RETRY_MS = 3000;
const MOST_EDITS = 50;

const page = document.body.dataset;
const header = one("header", HTMLElement);
const notice = one("#notice", HTMLElement);
const refusal = one(".refusal", HTMLElement, header);
const source = new Source();
const drawing = page.kind === "territory" ? new Drawing() : undefined;
const forms = page.kind === "scenario" ? new Forms(edit) : undefined;

/** The file in the database. Its id is empty until there is one. */
const saved = { id: page.id ?? "", text: page.saved ?? "", revision: page.revision ?? "" };
/** @type {Checked | undefined} */
let checked;
/**
 * The forms' changes that are not in the text yet.
 * @type {Edit[]}
 */
const edits = [];
let redraw = true;
let checking = Promise.resolve();
let timer = 0;

const address = () => location.pathname + location.search;
const unsaved = () => edits.length > 0 || source.text !== saved.text;
/** @param {string} key */
const value = (key) => checked?.outline?.keys?.[key]?.text.trim() ?? "";

function remember() {
  keepDraft(address(), unsaved() ? { text: source.text, revision: saved.revision, name: value("name") } : undefined);
  one("#standing", HTMLElement).textContent = unsaved() ? "Not saved" : "Saved";
  one("#discard", HTMLElement).hidden = !unsaved();
}

/** @param {number} [wait] */
function changed(wait = PAUSE_MS) {
  remember();
  clearTimeout(timer);
  timer = setTimeout(() => settle().catch(() => {}), wait);
}

/**
 * @param {Edit} change
 * @param {boolean} [reshapes] True if the forms must be drawn again. They take no more until they are.
 */
function edit(change, reshapes = false) {
  edits.push(change);
  redraw ||= reshapes;
  if (forms) forms.frame.inert = redraw;
  changed(reshapes ? 0 : PAUSE_MS);
}

/** Waits until all that has been typed is in the text, and has been checked. One request is out at a time. */
function settle() {
  checking = checking.catch(() => {}).then(check);
  return checking;
}

async function check() {
  while (edits.length > 0 || checked?.text !== source.text) {
    const [text, sent] = [source.text, edits.slice(0, MOST_EDITS)];
    /** @type {Checked} */
    const answer = await post(`/api/drafts/${page.kind}`, {
      text,
      ...(forms && { edits: sent, known: forms.choices.territory }),
    }).catch(failed);
    edits.splice(0, sent.length);
    if (forms && answer.choices) forms.choices = answer.choices;
    if (source.text !== text) continue;
    source.text = answer.text;
    checked = { ...answer, text: source.text };
    if (edits.length === 0) show(checked);
  }
}

/**
 * @param {Error} error
 * @returns {never}
 */
function failed(error) {
  refusal.textContent = `${sentence(error)} Your text is still here.`;
  refusal.hidden = false;
  if (error.message.startsWith("the forms could not")) {
    edits.length = 0;
    showYAML(true);
  } else {
    changed(RETRY_MS);
  }
  throw error;
}

/** @param {Checked} answer */
function show(answer) {
  refusal.hidden = true;
  one("#title", HTMLElement).textContent = value("name") || `A ${page.kind}`;
  source.mark(answer.remarks);
  drawing?.show(answer);
  if (document.activeElement === source.area) drawing?.follow(source.line);
  if (forms && !answer.outline) showYAML(true);
  if (forms && !forms.frame.hidden) {
    forms.show(answer, redraw);
    forms.frame.inert = redraw = false;
  }
  listRemarks(answer.remarks);
  remember();
}

/** @param {Remark[]} remarks */
function listRemarks(remarks) {
  const counts = ["error", "warning"].flatMap((kind) => {
    const n = remarks.filter((remark) => gravity([remark]) === kind).length;
    return n ? [`${n} ${kind}${n > 1 ? "s" : ""}`] : [];
  });
  const runs = gravity(remarks) === "warning" ? "Ready to run" : "It cannot run yet";
  one("#verdict", HTMLElement).textContent = `${runs}: ${counts.join(", ") || "no errors or warnings"}`;
  const items = remarks.map((remark) => {
    const place = html("b", `${remark.warning ? "Warning" : "Error"}, line ${remark.line}`);
    const button = html("button", place, " ", sentence(remark.text));
    button.dataset.remark = gravity([remark]);
    button.addEventListener("click", async () => {
      const entry = source.frame.hidden && forms?.entryAt(remark.line);
      if (entry) return forms?.reveal(entry);
      await settle().catch(() => {});
      showYAML(true);
      source.goTo(remark.line);
      drawing?.follow(remark.line);
    });
    return html("li", button);
  });
  one("#remarks", HTMLElement).replaceChildren(...items);
}

/** @param {boolean} yaml */
function showYAML(yaml) {
  if (!forms) return;
  source.frame.hidden = !yaml;
  forms.frame.hidden = yaml;
  one("#show-yaml", HTMLElement).ariaPressed = String(yaml);
  one("#show-forms", HTMLElement).ariaPressed = String(!yaml);
}

async function save() {
  await settle();
  if (!unsaved()) return;
  const { text } = source;
  // Under another id it is another file, and the first is left as it was.
  const replaces = saved.id !== "" && saved.id === (value("id") || saved.id);
  const answer = await post(replaces ? `${page.api}/${saved.id}` : `${page.api}`, { text, revision: saved.revision });
  notice.textContent = answer.followed
    ? `These scenarios have taken the new names: ${answer.followed.join("; ")}. The words of their briefings are as they were.`
    : `Saved as a new ${page.kind}, since its id is new. The ${page.kind} ${saved.id} is as it was.`;
  notice.hidden = !answer.followed && (replaces || saved.id === "");
  Object.assign(saved, { id: answer.id, text, revision: answer.revision });
  keepDraft(address());
  history.replaceState(null, "", `${page.editorPath}${saved.id}`);
  remember();
}

/**
 * @param {string} selector
 * @param {() => Promise<void>} work
 */
function onClick(selector, work) {
  maybe(selector, HTMLButtonElement)?.addEventListener("click", (event) => {
    event.preventDefault();
    attempt(header, work);
  });
}

/** @param {BeforeUnloadEvent} event */
function guard(event) {
  if (unsaved()) event.preventDefault();
}

onClick("#save", save);
onClick("#practice-it button", async () => {
  await save();
  one("#practice-it input", HTMLInputElement).value = saved.id;
  one("#practice-it", HTMLFormElement).requestSubmit();
});
onClick("#download", async () => {
  // With no server, the text is still worth having.
  await settle().catch(() => {});
  const href = URL.createObjectURL(new Blob([source.text], { type: "application/yaml" }));
  Object.assign(html("a"), { href, download: `${value("id") || page.kind}.yaml` }).click();
});
onClick("#discard", async () => {
  if (!confirm("Discard all that is not saved?")) return;
  clearTimeout(timer);
  await checking.catch(() => {});
  keepDraft(address());
  removeEventListener("beforeunload", guard);
  location.replace(saved.id ? address() : "/railroad");
});
onClick("#show-yaml", async () => {
  await settle();
  showYAML(true);
});
onClick("#show-forms", async () => {
  await settle();
  if (!checked?.outline) throw new Error("the forms cannot read this text; mend its errors first");
  showYAML(false);
  redraw = true;
  show(checked);
});

source.area.addEventListener("input", () => changed());
for (const type of ["click", "keyup"]) source.area.addEventListener(type, () => drawing?.follow(source.line));
addEventListener("beforeunload", guard);
addEventListener("keydown", (event) => {
  if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  attempt(header, save);
});

// Each new file gets an address of its own, to keep its draft by. An upload outranks an older draft of the same file.
const uploaded = saved.id !== "" && page.text !== saved.text;
if (saved.id) history.replaceState(null, "", `${page.editorPath}${saved.id}`);
else if (!location.search.startsWith("?draft=")) history.replaceState(null, "", `${page.newPath}?draft=${Date.now()}`);
const draft = uploaded ? undefined : draftAt(address());
source.text = draft?.text ?? page.text ?? "";
if (draft) {
  saved.revision = draft.revision;
  notice.textContent = "This is the text that you had not saved.";
  notice.hidden = false;
}
if (forms) forms.frame.inert = true;
changed(0);
