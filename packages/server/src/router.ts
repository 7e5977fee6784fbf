// Which route a path is for.
import type { DescribedRoute } from '@links/contract/description';
import { UriTemplate } from '@links/core';
import { route as routeOf } from '@links/http';
import { addRoute, createRouter, findRoute } from 'rou3';
import { notFound } from './read.ts';
import type { Row } from './store.ts';

export interface Router {
  /** `texts` gives the path's variables, or throws the 404. */
  find(method: string, path: string): { route: DescribedRoute; texts(): Row } | undefined;
  methodsAt(path: string): string[];
}

/** One spelling for the paths that are the same (RFC 3986 6.2.2). */
function normalised(path: string): string {
  return path.replace(/%[\da-f]{2}/gi, (encoded) => {
    const character = String.fromCharCode(Number.parseInt(encoded.slice(1), 16));
    return /[\w.~-]/.test(character) ? character : encoded.toUpperCase();
  });
}

/** The router would take these characters for its own syntax, or for more of the name of a variable before them. */
function literalPattern(text: string): string {
  return normalised(new UriTemplate(text).expand()).replace(/^[\w$]|[:*()+]/g, '\\$&');
}

/** A last `{+name}` takes the rest of the path. */
function patternOf(path: string): string {
  const [, start = path, rest] = /^(.*\/)\{\+(\w+)\}$/.exec(path) ?? [];
  const parts = start
    .split(/(\{[^}]*\})/)
    .map((part, index) => (index % 2 ? routeOf<string>(part).pattern : literalPattern(part)));
  return parts.join('') + (rest ? `**:${rest}` : '');
}

function decoded(params: Record<string, string> = {}): Row {
  try {
    return Object.fromEntries(Object.entries(params).map(([name, text]) => [name, decodeURIComponent(text)]));
  } catch {
    return notFound();
  }
}

export function routerOf(routes: readonly DescribedRoute[]): Router {
  const router = createRouter<DescribedRoute>();
  for (const route of routes) addRoute(router, route.method, patternOf(route.path), route);
  const methods = [...new Set(routes.map(({ method }) => method))];
  const find: Router['find'] = (method, path) => {
    const match = findRoute(router, method, normalised(path));
    return match && { route: match.data, texts: () => decoded(match.params) };
  };
  return { find, methodsAt: (path) => methods.filter((method) => find(method, path)) };
}
