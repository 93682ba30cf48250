#!/usr/bin/env node
import { isMainThread } from 'node:worker_threads';
import { tuneForShortRun } from './engine';
import { run, type Streams } from './run';
import { serveTrials } from './trials';

if (isMainThread) {
  tuneForShortRun();
  // A reader such as `head` may close the pipe early, which is no failure.
  process.stdout.on('error', (failure: NodeJS.ErrnoException) => {
    if (failure.code !== 'EPIPE') throw failure;
  });
  const streams: Streams = {
    out: (text) => process.stdout.write(text),
    err: (text) => process.stderr.write(text),
  };
  process.exitCode = await run(process.argv.slice(2), streams, new URL(import.meta.url));
} else serveTrials();
