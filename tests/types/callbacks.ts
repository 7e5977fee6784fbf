// A function that has gained options must still serve as a callback, which is given an index in their place.
import { Action } from '@links/core';
import { type ParsedValues, parseValues, type Violation, validate } from '@links/plugin-kit';

const action = new Action({ name: 'create', method: 'POST' });

export const violations: Violation[][] = [{}].map(validate.bind(null, action));
export const parsed: ParsedValues<object>[] = [{}].map(parseValues.bind(null, action));
export const partial: Violation[] = validate(action, {}, { partial: true });
