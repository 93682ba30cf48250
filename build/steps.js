import { spawn } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { constants, setPriority } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const SOURCES = ['src-core', 'renderer', 'electron', 'cli', 'library', 'resources', 'build'];
const SETTINGS = ['package.json', 'package-lock.json', 'electron.vite.config.ts'];
const OUTPUTS = [
  'main/index.cjs',
  'preload/index.cjs',
  'renderer/index.html',
  'cli/crossgrind.js',
  'cli/main.bytecode',
  'library/index.d.ts',
];

function lowerPriority(pid) {
  try {
    setPriority(pid, constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // It has ended, or its priority is lower already.
  }
}

/** Runs a program in the checkout, and gives all that it printed. One that `yields` gives way to others. */
export function run(program, args, env = {}, yields = false) {
  return new Promise((resolve) => {
    let output = '';
    const options = {
      cwd: ROOT,
      env: { ...process.env, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    };
    const child = spawn(program, args, options);
    if (yields) child.on('spawn', () => lowerPriority(child.pid));
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => (output += text));
    }
    child.on('error', ({ message }) => resolve({ ok: false, output: message }));
    child.on('close', (code) => resolve({ ok: code === 0, output }));
  });
}

/** Goes through Node where it can, since Windows starts npm's own launcher only in a shell. */
export function npm(args, env, yields) {
  const script = process.env.npm_execpath;
  // An outer `npm install --global` or `npm pack --dry-run` hands its settings down.
  const all = ['--no-global', '--location=project', '--no-dry-run', '--no-json', ...args];
  return script?.endsWith('npm-cli.js')
    ? run(process.execPath, [script, ...all], env, yields)
    : run('npm', all, env, yields);
}

/** Notes go to standard error, which leaves the output of `npm pack` and the like as it is. */
async function required(note, args) {
  console.error(note);
  const { ok, output } = await npm(args);
  if (ok) return;
  console.error(`${output}\nnpm ${args.join(' ')} failed.`);
  process.exit(1);
}

function manifestOf(folder) {
  const path = join(ROOT, folder, 'package.json');
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
}

export async function installPackages() {
  const wanted = Object.entries(manifestOf('.').devDependencies);
  if (wanted.every(([name, version]) => manifestOf(`node_modules/${name}`).version === version))
    return;
  const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  await required('Installing packages…', ['ci', '--prefix', ROOT, ...flags]);
}

function changedMs(path) {
  return statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

export async function buildIfStale() {
  const inside = (folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name));
  const inputs = [...SETTINGS, ...SOURCES, ...SOURCES.flatMap(inside)];
  const builtMs = Math.min(...OUTPUTS.map((name) => changedMs(`out/${name}`)));
  if (inputs.some((path) => changedMs(path) >= builtMs))
    await required('Building…', ['run', 'build']);
}
