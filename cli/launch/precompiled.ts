import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import type * as Main from '../main';

/** The engine's bytecode for `main.cjs`, which the build saves beside it. */
export const BYTECODE_FILE = 'main.bytecode';

/**
 * Loads the built command from a folder. Parsing it takes longer than most commands do, so it starts
 * from the saved bytecode. Another version of Node turns that down, and parses the source as usual.
 */
export function loadMain(folder: URL): { main: typeof Main; script: Script } {
  const filename = fileURLToPath(new URL('main.cjs', folder));
  const bytecode = new URL(BYTECODE_FILE, folder);
  const script = new Script(
    `(function (exports, require, __filename, __dirname) { 'use strict'; ${readFileSync(filename, 'utf8')}\n})`,
    { filename: 'main.cjs', cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined },
  );
  const main = {} as typeof Main;
  script.runInThisContext()(main, createRequire(filename), filename, dirname(filename));
  return { main, script };
}
