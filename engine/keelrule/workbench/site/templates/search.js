// Matches as `keelrule find` does: every word, within a compound or with another ending; a symbol or a number whole.
const box = document.querySelector("[role=search] input");
const found = document.getElementById("found");
const ending = new RegExp(found.dataset.ending.replace("\\w", "[\\p{L}\\p{N}_]"), "u");
const lists = [...found.querySelectorAll("ul")].map((list) => [list, [...list.children]]);

function folded(text) {
  const plain = text.toLowerCase().replaceAll("ß", "ss").normalize("NFKD").replace(/\p{M}/gu, "");
  return plain.match(/[\p{L}\p{N}_]+(?:[.,][\p{L}\p{N}_]+)*/gu) ?? [];
}

function has(searched, word) {
  const isWord = /^\p{L}+$/u.test(word) && word.length >= Number(found.dataset.short);
  return isWord ? searched.includes(word.replace(ending, "")) : ` ${searched} `.includes(` ${word} `);
}

function search() {
  const typed = box.value.trim();
  const wanted = folded(typed);
  const among = (names) => Boolean(typed) && names.split(" ").includes(typed);
  for (const [list, items] of lists) {
    for (const item of items) {
      const { words, names, mentions } = item.dataset;
      item.hidden = !(among(names) || among(mentions) || wanted.every((word) => has(words, word)));
    }
    list.append(...[...items].sort((one, other) => among(other.dataset.names) - among(one.dataset.names)));
    list.parentElement.hidden = items.every((item) => item.hidden);
  }
  document.getElementById("nothing").hidden = lists.some(([list]) => !list.parentElement.hidden);
  for (const link of document.querySelectorAll("a[hreflang]")) link.search = typed && new URLSearchParams({ q: typed });
}

box.value = new URLSearchParams(location.search).get("q") ?? "";
box.addEventListener("input", search);
search();
