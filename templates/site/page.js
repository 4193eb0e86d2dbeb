// Folds a product's sections, and fits tables and plots to a phone. Without scripts the page is whole and open.
(() => {
  const article = document.querySelector("article");
  if (!article) return;

  for (const table of article.querySelectorAll("table")) {
    if (!table.tHead || !(table.querySelector(".verdict") || table.previousElementSibling?.matches(".stacks"))) continue;
    const heads = [...table.tHead.rows[0].cells].map((head) => head.textContent);
    table.dataset.stacks = "";
    for (const row of table.tBodies[0].rows) {
      [...row.cells].forEach((cell, column) => {
        cell.dataset.label = heads[column];
        if (/^–?$/.test(cell.textContent.trim())) cell.dataset.empty = "";
      });
    }
  }
  for (const plot of article.querySelectorAll(".figure")) {
    plot.addEventListener("click", () => plot.classList.toggle("enlarged"));
  }

  const controls = article.querySelector(".folds");
  if (!controls) return;
  const folds = [];
  for (let next = controls.nextSibling; next; ) {
    const node = next;
    next = node.nextSibling;
    if (node.nodeName === "H2") {
      const [fold, summary] = ["details", "summary"].map((name) => document.createElement(name));
      fold.className = "fold";
      node.replaceWith(fold);
      summary.append(node);
      fold.append(summary);
      folds.push(fold);
    } else folds.at(-1)?.append(node);
  }

  const button = controls.firstElementChild;
  const allOpen = () => folds.every((fold) => fold.open);
  const label = () => (button.textContent = allOpen() ? button.dataset.close : button.dataset.open);
  button.addEventListener("click", () => {
    const open = !allOpen();
    for (const fold of folds) fold.open = open;
  });
  article.addEventListener("toggle", label, true);
  label();
  controls.hidden = false;

  function reveal(hash) {
    const target = hash && document.getElementById(decodeURIComponent(hash.slice(1)));
    const fold = target && target.closest(".fold");
    if (!fold) return;
    fold.open = true;
    target.scrollIntoView();
  }
  reveal(location.hash);
  addEventListener("hashchange", () => reveal(location.hash));
  // A link to the anchor that is in the address already changes no hash.
  document.addEventListener("click", ({ target }) => {
    const link = target.closest("a[href*='#']");
    if (link?.pathname === location.pathname) reveal(link.hash);
  });

  let closed = [];
  addEventListener("beforeprint", () => {
    closed = folds.filter((fold) => !fold.open);
    for (const fold of closed) fold.open = true;
  });
  addEventListener("afterprint", () => closed.forEach((fold) => (fold.open = false)));
})();
