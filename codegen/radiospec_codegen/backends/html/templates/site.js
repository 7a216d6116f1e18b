// Search, and links from symbols: Chromium does not follow a link inside MathML by itself.
"use strict";

const MOST_RESULTS = 60;
const search = document.getElementById("search");
const results = document.getElementById("results");
const here = location.pathname.split("/").pop();

// 0 if a word is missing. A match in the number or the name counts for more than one in the text.
function score([url, edition, number, title, keywords], words) {
  const name = title.toLowerCase();
  const rest = `${url} ${edition} ${number} ${keywords}`.toLowerCase();
  let total = url.startsWith(`${here}#`) ? 0.5 : 0;
  for (const word of words) {
    const exact = name === word || number.includes(`(${word.replace(/[()]/g, "")})`);
    const worth = exact ? 8 : name.includes(word) ? 3 : rest.includes(word) ? 1 : 0;
    if (!worth) return 0;
    total += worth;
  }
  return total;
}

function element(tag, text) {
  return Object.assign(document.createElement(tag), { textContent: text });
}

function result([url, edition, number, title]) {
  const item = element("li", "");
  item.append(Object.assign(element("a", `${number} ${title}`), { href: url }));
  item.append(element("small", edition));
  return item;
}

search.addEventListener("input", () => {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  const found = (words.length ? ENTRIES : [])
    .map((entry) => [score(entry, words), entry])
    .filter(([worth]) => worth)
    .sort((a, b) => b[0] - a[0]);
  results.replaceChildren(...found.slice(0, MOST_RESULTS).map(([, entry]) => result(entry)));
  if (words.length && !found.length) results.append(element("li", "Nothing found"));
  if (found.length > MOST_RESULTS) results.append(element("li", `${found.length - MOST_RESULTS} more`));
  document.getElementById("contents").hidden = words.length > 0;
});

search.addEventListener("keydown", (event) => {
  if (event.key === "Enter") results.querySelector("a")?.click();
});

document.addEventListener("click", (event) => {
  const symbol = event.target.closest("[data-href]");
  if (symbol) location.href = symbol.getAttribute("data-href");
});

document.addEventListener("mouseover", (event) => {
  const meaning = event.target.closest("[data-meaning]")?.getAttribute("data-meaning");
  event.target.closest("math")?.parentElement.setAttribute("title", meaning ?? "");
});
