/* exported countOf, isolated, folded, matcher, shortened, LIKELY */
"use strict";

// A move is drawn as real from this probability.
const LIKELY = 0.8;

function countOf(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

// Words that run from the right would otherwise take the figures beside them along.
function isolated(text) {
  const letter = "[\\p{scx=Hebrew}\\p{scx=Arabic}\\p{scx=Syriac}\\p{scx=Thaana}\\p{scx=Nko}]";
  isolated.run ??= new RegExp(`${letter}(?:[ .'\\u200C-]{0,3}${letter})*`, "gu");
  return text.replace(isolated.run, "\u2068$&\u2069");
}

// Without case, accents, spaces and punctuation. Unicode does not take these few letters apart.
function folded(text) {
  const plain = { ł: "l", ø: "o", đ: "d", ð: "d", ı: "i", ß: "ss", æ: "ae", œ: "oe", þ: "th", ς: "σ" };
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{M}\p{P}\p{Z}\p{C}]/gu, "")
    .replace(/[łøđðıßæœþς]/g, (letter) => plain[letter]);
}

// A test of folded texts: each word of the query must be in one of them.
function matcher(query) {
  const words = query.split(/\s+/).map(folded);
  return (texts) => words.every((word) => texts.some((text) => text.includes(word)));
}

function shortened(text, most) {
  const letters = [...text.replace(/[\u2068\u2069]/g, "")];
  return letters.length > most
    ? isolated(
        `${letters
          .slice(0, most - 1)
          .join("")
          .trimEnd()}…`,
      )
    : text;
}
