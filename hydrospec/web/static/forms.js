// Sends each form with data-post. A form that is refused stays as it was filled in, with the reason.

import { closeDialog } from "./dialogs.js";
import { refresh } from "./screen.js";
import { STOPPED, inTurn, notify, post, textOf } from "./server.js";

const PROGRESS_MS = 400;

function submit(form, body) {
  if (form.hasAttribute("aria-busy")) return;
  form.setAttribute("aria-busy", "true");
  const faults = form.querySelector(".faults");
  faults?.replaceChildren();
  inTurn(async () => {
    const answer = await post(form.dataset.post, body).catch(() => ({ faults: STOPPED }));
    form.removeAttribute("aria-busy");
    for (const chooser of form.querySelectorAll("[data-submits]")) chooser.value = "";
    if (answer.faults) {
      if (faults) faults.innerHTML = answer.faults;
      else notify(textOf(answer.faults), true);
      faults?.scrollIntoView({ block: "nearest" });
      if (answer.status === 409) await refresh();
    } else if (answer.job) {
      follow(answer.job, form.querySelector(".jobs").appendChild(document.createElement("div")));
    } else if (answer.go && answer.go.split("#")[0] !== location.pathname + location.search) {
      location.assign(answer.go);
    } else {
      closeDialog();
      await refresh();
      notify(answer.said);
    }
  });
}

// The file is downloaded when it is ready, even if its dialog has been closed.
async function follow(url, box) {
  const answer = await fetch(url).then((response) => response.json()).catch(() => ({ html: STOPPED, over: true }));
  if (box.dataset.html !== answer.html) box.innerHTML = box.dataset.html = answer.html;
  if (!box.closest("dialog[open]")) notify(box.textContent, Boolean(box.querySelector(".faults")));
  else box.scrollIntoView({ block: "nearest" });
  if (answer.over) box.querySelector("a[download]")?.click();
  else setTimeout(follow, PROGRESS_MS, url, box);
}

function watchDrops() {
  const zone = document.querySelector("[data-drop]");
  const hasFiles = (event) => event.dataTransfer?.types.includes("Files") && !event.target.matches?.("[type=file]");
  document.addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    zone?.classList.add("over");
  });
  document.addEventListener("dragleave", () => zone?.classList.remove("over"));
  document.addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault(); // or the browser would leave the page to show the file
    if (!zone) return notify("To open a file, drop it on the first screen: choose “hydrospec” at the top left.");
    zone.classList.remove("over");
    const body = new FormData();
    for (const file of event.dataTransfer.files) body.append("files", file);
    submit(zone, body);
  });
}

export function watchForms() {
  document.addEventListener("submit", (event) => {
    if (!event.target.dataset.post) return;
    event.preventDefault();
    submit(event.target, new FormData(event.target, event.submitter));
  });
  document.addEventListener("change", (event) => {
    if (event.target.matches("[data-submits]")) event.target.form.requestSubmit();
  });
  watchDrops();
}
