// Every form works without this script. It gathers files, keeps what was typed through a change of language, and finds the way back.
import { FileChoice } from "./files.js";

document.documentElement.classList.add("scripted");

const choice = new FileChoice();
choice.attach();
rememberStart();
showWayBack();

document.addEventListener("input", (event) => event.target.form?.setAttribute("data-changed", ""));
document.addEventListener("click", (event) => {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  const tongue = event.target.closest(".tongues a");
  if (tongue) switchLanguage(event, tongue);
  if (event.target.closest("a.back")) goBack(event);
  if (event.target.closest("button.print")) print();
});

// A form's place in the tab's history. Going back to it, unlike a link, keeps what was chosen there.
function rememberStart() {
  const kind = document.body.dataset.start;
  if (!kind || !window.navigation) return;
  const note = () => sessionStorage.setItem("start", JSON.stringify({ kind, key: navigation.currentEntry.key }));
  navigation.addEventListener("currententrychange", note);
  window.addEventListener("pageshow", note);
  note();
}

function start() {
  const { kind, key } = JSON.parse(sessionStorage.getItem("start")) ?? {};
  const entry = window.navigation?.entries().find((each) => each.key === key);
  return entry && entry.index < navigation.currentEntry.index ? { kind, key } : null;
}

function showWayBack() {
  const way = document.querySelector(".way-back");
  if (way) way.hidden = start()?.kind !== "answer";
}

function goBack(event) {
  if (start()) navigation.traverseTo(start().key);
  else if (!window.navigation && history.length > 1) history.back();
  else return;
  event.preventDefault();
}

function switchLanguage(event, link) {
  const form = document.querySelector("main form[data-changed]");
  if (document.getElementById("upload")) {
    event.preventDefault();
    translateInPlace(link).catch(() => location.assign(link.href));
  } else if (form?.elements.lang) {
    event.preventDefault();
    sendIn(link.hreflang, form);
  } else {
    link.hash = location.hash;
  }
}

function sendIn(language, form) {
  const before = { action: form.getAttribute("action") ?? "", value: form.elements.lang.value };
  form.setAttribute("action", before.action.replace(/\?lang=[^#]*|#.*/, (part) => (part[0] === "?" ? `?lang=${language}` : "")));
  form.elements.lang.value = language;
  form.submit();
  // As it was, for whoever comes back to this page.
  form.setAttribute("action", before.action);
  form.elements.lang.value = before.value;
}

// No address can carry chosen files, so the page stays and takes the other language's words.
async function translateInPlace(link) {
  const other = new DOMParser().parseFromString(await (await fetch(link.href)).text(), "text/html");
  const [from, to] = [document, other].map((page) => page.getElementById("upload"));
  [...from.elements].filter(isSetting).forEach((old, at) => {
    const followsThePage = old.name === "lang" && old.value === document.documentElement.lang;
    if (!followsThePage) Object.assign([...to.elements].filter(isSetting)[at], { value: old.value, checked: old.checked });
  });
  from.querySelectorAll("details").forEach((old, at) => (to.querySelectorAll("details")[at].open = old.open));
  document.body.replaceWith(other.body);
  document.title = other.title;
  document.documentElement.lang = link.hreflang;
  history.replaceState(null, "", link.href);
  choice.attach();
  document.querySelector(".tongues [aria-current]").focus();
}

function isSetting(control) {
  return control.matches("input:not([type=file]), select, textarea");
}
