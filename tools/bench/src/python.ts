/** Debian's own, which sees the packages that apt installs. */
export const PYTHON: string = process.env.PYTHON ?? "/usr/bin/python3";
