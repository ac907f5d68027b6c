// The keys of a card's page, which lead to its neighbours.
"use strict";

document.addEventListener("keydown", (event) => {
  const isAtBottom = scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
  const goesOn = ["ArrowRight", "L"].includes(event.key) || (event.key === "PageDown" && isAtBottom);
  const goesBack = ["ArrowLeft", "H"].includes(event.key) || (event.key === "PageUp" && !scrollY);
  const link = document.getElementById(goesOn ? "next-lesson" : "previous-lesson");
  if (link && (goesOn || goesBack) && !(event.ctrlKey || event.altKey || event.metaKey)) link.click();
});
