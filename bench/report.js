// What the benchmarks share.

export function median(numbers) {
  const sorted = [...numbers].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** As a Markdown table, ready for docs/performance.md. */
export function printTable(title, headings, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  console.log(
    [`\n${title}\n`, line(headings), line(headings.map(() => "---")), ...rows.map(line)].join("\n"),
  );
}
