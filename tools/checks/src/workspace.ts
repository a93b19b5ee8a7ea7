import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";

type Target = string | { readonly import: { readonly types: string } };

export interface Manifest {
  readonly name: string;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly optionalDependencies?: Readonly<Record<string, string>>;
  readonly exports?: Readonly<Record<string, Target>>;
}

/** A package that is published. */
export interface Package extends Manifest {
  readonly folder: string;
}

export interface EntryPoint {
  /** What a user imports. */
  readonly specifier: string;
  /** The built declaration file. */
  readonly types: string;
}

export const ROOT: string = fileURLToPath(new URL("../../..", import.meta.url));
export const CHECKS: string = join(ROOT, "tools/checks");

function readPackage(folder: string): Package {
  return { ...JSON.parse(readFileSync(join(folder, "package.json"), "utf8")), folder };
}

export const rootPackage: Package = readPackage(ROOT);

export const scopedPackages: readonly Package[] = readdirSync(join(ROOT, "packages"))
  .map((name) => join(ROOT, "packages", name))
  .filter((folder) => existsSync(join(folder, "package.json")))
  .map(readPackage);

export function isScoped(name: string): boolean {
  return name.startsWith("@millrace/");
}

/** The named scoped packages, and every one that they depend on. */
export function withDependencies(names: readonly string[]): Package[] {
  const needed = new Set(names);
  for (const name of needed) {
    const { dependencies = {} } = scopedPackages.find((candidate) => candidate.name === name) ?? {};
    for (const dependency of Object.keys(dependencies)) needed.add(dependency);
  }
  return scopedPackages.filter(({ name }) => needed.has(name));
}

/** The package's modules, `internal` included. */
export function entryPoints({ name, folder, exports = {} }: Package): EntryPoint[] {
  return Object.entries(exports).flatMap(([subpath, target]) =>
    typeof target === "string" ? [] : { specifier: name + subpath.slice(1), types: join(folder, target.import.types) },
  );
}

export function publicEntryPoints(published: Package): EntryPoint[] {
  return entryPoints(published).filter(({ specifier }) => !specifier.endsWith("/internal"));
}

const NOT_WRITTEN_BY_US = /^(\.git|\.turbo|node_modules|dist|generated|api-reference)$/;

/** The files below a folder, other than what is installed or built, as relative paths with forward slashes. */
export function filesBelow(folder: string, within = ""): string[] {
  return readdirSync(join(folder, within), { withFileTypes: true })
    .filter(({ name }) => !NOT_WRITTEN_BY_US.test(name))
    .flatMap((entry) => {
      const path = join(within, entry.name);
      return entry.isDirectory() ? filesBelow(folder, path) : path.replaceAll(sep, "/");
    });
}
