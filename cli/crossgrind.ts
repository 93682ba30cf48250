#!/usr/bin/env node
import { loadMain } from './launch/precompiled';

const entry = new URL(import.meta.url);
await loadMain(new URL('.', entry)).main.start(entry, (url) => import(url));
