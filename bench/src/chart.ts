import type { Times } from "./timing.js";

const [LABELS, BARS, ROW] = [150, 420, 28];

/** A bar chart of the time to price a line, as SVG. */
export function lineChart(times: Times): string {
  const rows = Object.entries(times).sort(([, a], [, b]) => a - b);
  const longest = Math.max(...Object.values(times));
  const bars = rows.map(([name, time], index) => {
    const [top, width] = [44 + index * ROW, Math.round((time / longest) * BARS)];
    return `  <text x="${LABELS - 10}" y="${top + 14}" text-anchor="end">${name}</text>
  <rect x="${LABELS}" y="${top}" width="${width}" height="20" rx="3" fill="${name === "Qty" ? "#0f766e" : "#a8b3bd"}"/>
  <text x="${LABELS + width + 8}" y="${top + 14}">${time.toFixed(0)} ns</text>`;
  });
  const [width, height] = [LABELS + BARS + 80, 56 + rows.length * ROW];
  const title = "Time to price a line: parse two, multiply, round, print";
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif" font-size="13" fill="#1c2530">
  <title>${title}</title>
  <rect width="${width}" height="${height}" fill="#fff"/>
  <text x="16" y="26" font-size="15" font-weight="bold">${title}</text>
${bars.join("\n")}
</svg>
`;
}
