import { test } from 'node:test';
import { formatChecks } from '@links/plugin-kit/conformance';
import { jrdParser } from './parse.js';
import { jrdSerializer } from './serialize.js';

for (const { name, run } of formatChecks({ parser: jrdParser, serializer: jrdSerializer, carries: {} })) {
  test(name, run);
}
