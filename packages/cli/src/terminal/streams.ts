import { failToAccess, isSystemError } from "../failure.js";
import { progress } from "./progress.js";
import { standardError } from "./standard-error.js";
import { printable, printableLines } from "./text.js";

/** A stream that fails also emits an event, which would end the process with a stack trace if nobody listened. */
export function tolerant<Stream extends NodeJS.WritableStream>(stream: Stream): Stream {
  return stream.listenerCount("error") > 0 ? stream : stream.on("error", () => {});
}

/** Writes to standard output, a piece at a time. If the reader has gone, the rest is dropped without a word. */
export async function print(chunks: Iterable<string | Uint8Array>): Promise<void> {
  progress.clear();
  const stdout = tolerant(process.stdout);
  for (const chunk of chunks) {
    // A table that goes to a file or a pipe keeps its names to the letter.
    const text = stdout.isTTY && typeof chunk === "string" ? printableLines(chunk) : chunk;
    const error = await new Promise((resolve) => stdout.write(text, resolve));
    if (isSystemError(error, "EPIPE") || isSystemError(error, "ECONNRESET")) return;
    if (error) failToAccess("write to standard output", error);
  }
}

export function printLines(lines: readonly string[]): Promise<void> {
  return print([lines.map((line) => `${printable(line)}\n`).join("")]);
}

/** A message may quote any argument, and a queue's URL may have been put where something else belongs. */
function withoutPasswords(message: string): string {
  const credentials = process.argv.flatMap((argument) => /rediss?:\/*(.+@)/is.exec(argument)?.[1] ?? []);
  return credentials.reduce((text, secret) => text.replaceAll(secret, "***@"), message);
}

/** Writes one line to standard error. */
export function tell(message: string): void {
  progress.clear();
  tolerant(standardError()).write(`millrace: ${printable(withoutPasswords(message))}\n`);
}

export function warn(message: string): void {
  tell(`warning: ${message}`);
}
