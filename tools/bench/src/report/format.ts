import { markdownTable } from "markdown-table";

export const whole = (value: number): string => Math.round(value).toLocaleString("en-US");

export const milliseconds = (ms: number): string => (ms < 10 ? ms.toFixed(ms < 1 ? 2 : 1) : whole(ms));

export const ratio = (value: number): string => value.toFixed(2);

export const markLoss = (value: number): string => (value > 1 ? `**${ratio(value)}**` : ratio(value));

export const factor = (value: number): string => `${value < 100 ? value.toFixed(1) : whole(value)}×`;

/** A Markdown table. Columns that hold figures are aligned right. */
export function table(header: string[], rows: string[][]): string {
  const align = header.map((_, column) => (column > 0 && rows.some((row) => /^\**\d/.test(row[column])) ? "r" : "l"));
  const escaped = rows.map((row) => row.map((cell) => cell.replaceAll("|", "\\|")));
  return markdownTable([header, ...escaped], { align });
}
