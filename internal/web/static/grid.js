// Makes the specimen table behave like a spreadsheet: blocks can be pasted, and arrows move between rows.

/**
 * Splits what a spreadsheet puts on the clipboard. A cell in quotes may hold tabs and line ends.
 * @param {string} text
 * @returns {string[][]}
 */
function parseBlock(text) {
  /** @type {string[][]} */
  const rows = [[]];
  for (const [, quoted, plain, end] of text.replace(/(\r?\n)+$/, "").matchAll(/(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r\n?|\n|$)/g)) {
    rows[rows.length - 1].push((quoted?.replaceAll('""', '"') ?? plain).replace(/\s+/g, " ").trim());
    if (end === "") break;
    if (end !== "\t") rows.push([]);
  }
  return rows;
}

/** @param {HTMLTableElement} table */
function enable(table) {
  const body = table.tBodies[0];
  const form = /** @type {HTMLFormElement} */ (table.closest("form"));

  /** Returns a cell's input, after adding the rows that lead to it. @param {number} row @param {number} column */
  const inputAt = (row, column) => {
    while (row >= body.rows.length) {
      const added = /** @type {HTMLTableRowElement} */ (body.rows[body.rows.length - 1].cloneNode(true));
      for (const input of added.querySelectorAll("input")) {
        input.value = "";
        input.ariaLabel = (input.ariaLabel ?? "").replace(/\d+$/, String(body.rows.length + 1));
      }
      body.append(added);
    }
    return body.rows[row].cells[column]?.querySelector("input");
  };

  /** @param {Event} event @returns {[number, number]} */
  const placeOf = (event) => {
    const cell = /** @type {HTMLTableCellElement} */ (/** @type {Element} */ (event.target).closest("td"));
    return [/** @type {HTMLTableRowElement} */ (cell.parentElement).sectionRowIndex, cell.cellIndex];
  };

  body.addEventListener("paste", (event) => {
    const block = parseBlock(event.clipboardData?.getData("text/plain") ?? "");
    if (block.length === 1 && block[0].length === 1) return;
    event.preventDefault();
    const [top, left] = placeOf(event);
    if (block.some((cells) => cells.slice(body.rows[0].cells.length - left).some(Boolean))) {
      window.alert("The block is wider than the table from here on, so nothing was pasted. Add columns first.");
      return;
    }
    block.forEach((cells, row) => cells.forEach((text, column) => {
      const input = inputAt(top + row, left + column);
      if (input) input.value = text;
    }));
    form.dispatchEvent(new Event("input"));
  });

  body.addEventListener("keydown", (event) => {
    const step = event.key === "ArrowUp" ? -1 : Number(event.key === "ArrowDown" || event.key === "Enter");
    if (!step) return;
    event.preventDefault();
    const [row, column] = placeOf(event);
    inputAt(Math.max(row + step, 0), column)?.focus();
  });

  form.addEventListener("formdata", (event) => {
    const lines = [...body.rows].map((row) => [row.dataset.line, ...[...row.querySelectorAll("input")].map((input) => input.value.replaceAll("\t", " "))].join("\t"));
    event.formData.set("rows", lines.join("\n"));
  });
}

for (const table of document.querySelectorAll("table[data-grid]")) enable(/** @type {HTMLTableElement} */ (table));
