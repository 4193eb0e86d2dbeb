// Sorting and filtering of the catalogue's table. Without scripts the table is still whole.
(() => {
  const controls = document.querySelector(".catalogue-filter");
  if (!controls) return;
  const table = document.querySelector("article table");
  const body = table.tBodies[0];
  const heads = [...table.tHead.rows[0].cells];
  const rows = [...body.rows];
  const [search, families, count] = controls.children;
  const familyOf = (row) => row.cells[1].textContent.trim();
  const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });

  table.dataset.catalogue = "";
  controls.hidden = false;
  for (const family of new Set(rows.map(familyOf))) families.add(new Option(family, family));

  controls.addEventListener("input", () => {
    const words = search.value.toLowerCase().split(/\s+/);
    for (const row of rows) {
      const text = row.textContent.toLowerCase();
      const inFamily = !families.value || familyOf(row) === families.value;
      row.hidden = !(inFamily && words.every((word) => text.includes(word)));
    }
    count.value = `${rows.filter((row) => !row.hidden).length} / ${rows.length}`;
  });

  const figureColumns = new Set([...body.querySelectorAll("td:has([data-sort])")].map((cell) => cell.cellIndex));
  const keyOf = (cell) => {
    const number = cell.querySelector("[data-sort]");
    const text = cell.textContent.trim();
    if (number) return Number(number.dataset.sort);
    return text === "–" || figureColumns.has(cell.cellIndex) ? null : text;
  };
  heads.slice(0, -1).forEach((head, column) => {
    const button = document.createElement("button");
    button.append(...head.childNodes);
    head.append(button);
    button.addEventListener("click", () => {
      const sign = head.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      for (const other of heads) other.removeAttribute("aria-sort");
      head.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      const sorted = [...rows].sort((first, second) => {
        const [a, b] = [keyOf(first.cells[column]), keyOf(second.cells[column])];
        if (a === null || b === null) return (a === null) - (b === null); // absent figures go last
        return sign * (typeof a === "number" ? a - b : collator.compare(a, b));
      });
      body.append(...sorted);
    });
  });
})();
