// Learn: keeps the reader's answers from one visit to the next, and shows in the contents which levels are done.
//
// A level is a heading with an exercise under it. This runs before the exercises start, and they say how far their
// student has come in the attribute `data-progress`.

/**
 * What is stored of a level: the exercise as it was set, the progress with it, and the best end so far.
 * @typedef {{ set: string, progress?: string, best?: string }} Kept
 */

/** @type {Record<string, string>} */
const STANDINGS = { right: "✓ done", "gave-up": "seen, with help" };

/** @param {string} key @param {string} set @returns {Kept} */
function recall(key, set) {
  try {
    const kept = /** @type {Kept | null} */ (JSON.parse(localStorage.getItem(key) ?? "null"));
    return kept?.set === set ? kept : { set };
  } catch {
    return { set };
  }
}

/** @param {string} key @param {Kept} kept */
function store(key, kept) {
  try {
    localStorage.setItem(key, JSON.stringify(kept));
  } catch {
    // Where storage is forbidden or full, the levels can still be played.
  }
}

/** @param {HTMLElement} exercise @param {Element} heading */
function follow(exercise, heading) {
  // Its number is left out, so that a new level does not cost the reader those after it.
  const key = `schunif.v2.learn.${heading.id.replace(/^\d+-/, "")}`;
  const kept = recall(key, ["exercise", "instance"].map((name) => exercise.getAttribute(name)) + (exercise.querySelector("pre")?.textContent ?? ""));
  const standing = document.createElement("span");
  document.querySelector(`.levels [href="#${heading.id}"]`)?.after(standing);
  const again = Object.assign(document.createElement("button"), { type: "button", className: "again", textContent: "Play this level again" });
  exercise.after(again);

  const note = () => {
    const ended = new URLSearchParams(exercise.dataset.progress).get("ended");
    kept.progress = exercise.dataset.progress;
    kept.best = kept.best === "right" || !ended ? kept.best : ended;
    standing.className = `standing ${kept.best ?? ""}`;
    standing.textContent = STANDINGS[kept.best ?? ""] ?? "";
    again.hidden = !ended;
  };
  const watcher = new MutationObserver(() => {
    note();
    store(key, kept);
  });
  again.addEventListener("click", () => {
    const fresh = /** @type {HTMLElement} */ (exercise.cloneNode(true));
    exercise.replaceWith(fresh);
    exercise = fresh;
    watcher.observe(exercise, { attributeFilter: ["data-progress"] });
    delete exercise.dataset.progress;
    heading.setAttribute("tabindex", "-1");
    /** @type {HTMLElement} */ (heading).focus();
  });
  if (kept.progress) {
    exercise.dataset.progress = kept.progress;
  }
  note();
  watcher.observe(exercise, { attributeFilter: ["data-progress"] });
}

/** @type {Element | undefined} */
let level;
for (const part of document.querySelectorAll("main h2, schunif-problem[exercise]")) {
  if (part.matches("h2")) {
    level = part;
  } else if (level) {
    follow(/** @type {HTMLElement} */ (part), level);
  }
}
