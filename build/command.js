import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'rolldown';

// The small file that Node starts, and the bytecode from which it loads the rest.
const FOLDER = new URL('../out/cli/', import.meta.url);
/** Only the functions that have run are saved, so these are planned and verified first. */
const REHEARSED = ['roll-concave', 'wearing-xz-hot-mill'];

await build({
  input: ['cli/crossgrind.ts', 'cli/launch/precompiled.ts'],
  platform: 'node',
  preserveEntrySignatures: 'allow-extension',
  output: { dir: 'out/cli' },
});

const { BYTECODE_FILE, loadMain } = await import(new URL('precompiled.js', FOLDER).href);
const { main, script } = loadMain(FOLDER);
const unheard = { out() {}, err() {} };
const scratch = mkdtempSync(join(tmpdir(), 'crossgrind-'));
try {
  for (const name of REHEARSED) {
    const [project, out] = [`resources/examples/${name}.grind`, join(scratch, name)];
    await main.run(['plan', project, '--out', out], unheard);
    await main.run(['verify', project, join(out, 'barrel.ngc')], unheard);
  }
} finally {
  rmSync(scratch, { recursive: true });
}
writeFileSync(new URL(BYTECODE_FILE, FOLDER), script.createCachedData());
