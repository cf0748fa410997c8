// The files of the upload form. They add up, since a ship's tables may lie in another folder.
export class FileChoice {
  #chosen = []; // each {file, content}: the content as it was when the file was chosen
  #changed = new Set(); // names of those that were dropped because they have changed on disk
  #work = Promise.resolve(); // reading takes a moment, so each step waits for the one before
  #form;
  #isChecked = false;

  attach() {
    const isFirst = !this.#form;
    this.#form = document.getElementById("upload");
    if (!this.#form) return;
    this.#input.addEventListener("change", () => this.#add([...this.#input.files]));
    this.#form.addEventListener("submit", (event) => this.#checkBeforeSending(event));
    if (!isFirst) return this.#show();
    // A browser may put the files back after a reload.
    window.addEventListener("pageshow", () => this.#add([...this.#input.files]));
    this.#add([...this.#input.files]);
    this.#onDrag("dragover", true);
    this.#onDrag("dragleave", false);
    this.#onDrag("drop", false, (dropped) => {
      this.#add([...dropped]);
      this.#form.querySelector(".primary").focus();
    });
  }

  get #input() {
    return this.#form.elements.files;
  }

  #then(step) {
    this.#work = this.#work.then(step).then(() => this.#show());
    return this.#work;
  }

  #add(files) {
    const fresh = files.filter((file) => !this.#chosen.some((each) => each.file === file));
    this.#then(async () => {
      await this.#dropChanged();
      for (const file of fresh) {
        const content = await this.#read(file);
        const isTwin = (each) => each.file.name === file.name && isSame(each.content, content);
        if (content) this.#changed.delete(file.name);
        else this.#changed.add(file.name);
        if (content && !this.#chosen.some(isTwin)) this.#chosen.push({ file, content });
      }
    });
  }

  // Null if it cannot be read. One that is past the limit will not be sent, and is not read.
  async #read(file) {
    if (file.size > Number(this.#form.dataset.mostBytes)) return new Uint8Array();
    return file.arrayBuffer().then((buffer) => new Uint8Array(buffer), () => null);
  }

  // Of a file that was saved again since it was chosen, a browser sends nothing, or as many bytes as it had before.
  async #dropChanged() {
    const before = this.#chosen;
    const now = await Promise.all(before.map((each) => this.#read(each.file)));
    const changed = before.filter((each, at) => !isSame(each.content, now[at]));
    for (const each of changed) this.#changed.add(each.file.name);
    this.#chosen = this.#chosen.filter((each) => !changed.includes(each));
  }

  async #checkBeforeSending(event) {
    if (this.#isChecked) return;
    event.preventDefault();
    await this.#then(() => this.#dropChanged());
    await new Promise((resolve) => setTimeout(resolve)); // a form cannot be sent from within its own submit event
    this.#isChecked = true;
    this.#form.requestSubmit(event.submitter);
    this.#isChecked = false;
  }

  #show() {
    const files = this.#chosen.map((each) => each.file);
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    this.#input.files = transfer.files;
    document.getElementById("chosen").replaceChildren(
      ...this.#chosen.map((one) => this.#entry(one.file.name, () => (this.#chosen = this.#chosen.filter((each) => each !== one)))),
      ...[...this.#changed].map((name) => this.#entry(name, () => this.#changed.delete(name), "changed")),
    );
    const fault = this.#fault(files);
    const alert = document.getElementById("file-fault");
    alert.textContent = fault;
    alert.hidden = !fault;
    this.#input.setCustomValidity(fault || (files.length ? "" : this.#form.dataset.none));
  }

  #fault(files) {
    const { changedFile, sameName, tooLarge, mostBytes } = this.#form.dataset;
    const names = files.map((file) => file.name.normalize().toLowerCase());
    const twin = files.find((file, at) => names.indexOf(names[at]) < at);
    if (this.#changed.size) return changedFile.replace("{name}", () => [...this.#changed].join(", "));
    if (twin) return sameName.replace("{name}", () => twin.name);
    return files.reduce((sum, file) => sum + file.size, 0) > Number(mostBytes) ? tooLarge : "";
  }

  #entry(name, forget, className = "") {
    const item = Object.assign(document.createElement("li"), { className });
    const words = this.#form.dataset.remove;
    const remove = Object.assign(document.createElement("button"), { type: "button", textContent: words });
    remove.setAttribute("aria-label", `${words}: ${name}`);
    remove.addEventListener("click", () => this.#then(forget).then(() => this.#input.focus()));
    item.append(Object.assign(document.createElement("span"), { textContent: name }), remove);
    return item;
  }

  #onDrag(type, isOver, then) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dragging", isOver);
      then?.(event.dataTransfer.files);
    });
  }
}

function isSame(one, other) {
  return Boolean(one && other) && one.length === other.length && one.every((byte, at) => byte === other[at]);
}
