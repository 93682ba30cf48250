import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { BYTECODE_FILE, loadMain } from '../../../cli/launch/precompiled';
import { inTemporaryFolder } from '../../support/running/built-command';

const SOURCE = `exports.name = require('node:path').basename(__filename);
exports.isStrict = (function () { return this === undefined; })(); // It ends in a comment.`;

/** The engine does not look at bytecode for a source that it has just compiled, so each has its own. */
function loaded(mark, bytecode) {
  return inTemporaryFolder((folder) => {
    writeFileSync(join(folder, 'main.cjs'), `${SOURCE} ${mark}`);
    if (bytecode) writeFileSync(join(folder, BYTECODE_FILE), bytecode);
    return loadMain(pathToFileURL(`${folder}/`));
  });
}

it('starts from saved bytecode, in strict mode and with its own file’s name', () => {
  const { main, script } = loaded('b', loaded('a').script.createCachedData());
  expect(script.cachedDataRejected).toBe(false);
  expect(main).toEqual({ name: 'main.cjs', isStrict: true });
});

it.each([
  ['is of another engine', (bytes) => bytes.fill(0, 4, 8)],
  ['is cut short', (bytes) => bytes.subarray(0, bytes.length >> 1)],
])('runs from its source where the bytecode %s', (cause, spoil) => {
  const { main, script } = loaded(
    `${cause} 2`,
    spoil(loaded(`${cause} 1`).script.createCachedData()),
  );
  expect(script.cachedDataRejected).toBe(true);
  expect(main.name).toBe('main.cjs');
});
