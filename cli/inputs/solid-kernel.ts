import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { LIBRARY_FOLDER, LIBRARY_SCRIPT, openCascade, type Kernel } from '@core';
import { PACKAGE_ROOT } from '../launch/package-root';

/** The package holds one copy of the library, among the app's pages. Before a build, npm's serves. */
function libraryScript(): string {
  const shipped = join(PACKAGE_ROOT, 'out/renderer', LIBRARY_FOLDER, LIBRARY_SCRIPT);
  if (existsSync(shipped)) return shipped;
  const entry = createRequire(import.meta.url).resolve('replicad-opencascadejs');
  return join(dirname(entry), LIBRARY_SCRIPT);
}

export type ModuleImporter = (
  url: string,
) => Promise<{ default: Parameters<typeof openCascade>[0] }>;

let importModule: ModuleImporter = (url) => import(/* @vite-ignore */ url);
let kernel: Promise<Kernel> | undefined;

/** A script that is run from bytecode cannot import, so the file that starts it lends its own way. */
export function importWith(importer: ModuleImporter): void {
  importModule = importer;
}

export function loadKernel(): Promise<Kernel> {
  kernel ??= importModule(pathToFileURL(libraryScript()).href).then((library) =>
    openCascade(library.default),
  );
  return kernel;
}
