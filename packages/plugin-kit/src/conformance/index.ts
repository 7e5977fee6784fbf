import type { Check } from './check.ts';
import { listChecks, memberChecks, nestingChecks, sharingChecks } from './format-embedding.ts';
import { errorChecks } from './format-errors.ts';
import { dataChecks, inputChecks } from './format-input.ts';
import { linkRoundTripChecks } from './format-links.ts';
import { partChecks } from './format-parts.ts';
import { requestChecks } from './format-requests.ts';
import { servingChecks } from './format-serving.ts';
import { modelChecks } from './model/checks.ts';
import { valueChecks } from './model/value-checks.ts';
import type { Format } from './round-trip.ts';

export type { Check } from './check.ts';
export { linkChecks, providerChecks } from './psr-13.ts';
export type { Carried, Format } from './round-trip.ts';

/**
 * The rules that every format follows, as checks for any test runner.
 *
 * @example
 * for (const { name, run } of formatChecks({ parser, serializer, carries: { templates: true } })) test(name, run);
 */
export function formatChecks(format: Format): Check[] {
  return [
    ...linkRoundTripChecks(format),
    ...partChecks(format),
    ...listChecks(format),
    ...memberChecks(format),
    ...nestingChecks(format),
    ...sharingChecks(format),
    ...modelChecks(format),
    ...valueChecks(format),
    ...inputChecks(format),
    ...dataChecks(format),
    ...errorChecks(format),
    ...servingChecks(format),
    ...requestChecks(format),
  ];
}
