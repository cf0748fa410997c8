// Conveniences only: every form works without this script.
"use strict";

document.documentElement.classList.add("scripted");

const upload = document.getElementById("upload");
if (upload) gatherFiles(upload, document.getElementById("files"), document.getElementById("chosen"));

// Going back, unlike a link, keeps the files that were chosen.
document.querySelector("a.back")?.addEventListener("click", (event) => {
  if (history.length > 1) {
    event.preventDefault();
    history.back();
  }
});

// Files add up, since a ship's tables may lie in another folder. One of the same name replaces the earlier.
function gatherFiles(form, input, list) {
  const files = new Map();

  function add(more) {
    for (const file of more) files.set(file.name, file);
    const transfer = new DataTransfer();
    for (const file of files.values()) transfer.items.add(file);
    input.files = transfer.files;
    list.replaceChildren(...[...files.keys()].map(entry));
    const size = [...files.values()].reduce((sum, file) => sum + file.size, 0);
    const { none, tooLarge, mostBytes } = form.dataset;
    input.setCustomValidity(files.size === 0 ? none : size > Number(mostBytes) ? tooLarge : "");
  }

  function entry(name) {
    const item = document.createElement("li");
    const remove = Object.assign(document.createElement("button"), { type: "button", textContent: form.dataset.remove });
    remove.setAttribute("aria-label", `${form.dataset.remove}: ${name}`);
    remove.addEventListener("click", () => {
      files.delete(name);
      add([]);
      input.focus();
    });
    item.append(name, remove);
    return item;
  }

  function onDrag(type, isOver, then) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dragging", isOver);
      then?.(event.dataTransfer.files);
    });
  }

  input.addEventListener("change", () => add(input.files));
  window.addEventListener("pageshow", () => add(input.files));
  onDrag("dragover", true);
  onDrag("dragleave", false);
  onDrag("drop", false, (dropped) => {
    add(dropped);
    form.querySelector(".primary").focus();
  });
}
