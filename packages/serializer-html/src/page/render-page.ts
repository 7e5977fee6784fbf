import type { Resource, SerializeOptions, Serializer } from '@links/core';
import { withCuriesInScope } from '@links/plugin-kit';
import { escapeHtml } from '../escape.ts';
import { renderSections } from './resource.ts';
import { stateData } from './state.ts';
import { STYLE } from './style.ts';

/** Options of `renderPage`. */
export interface PageOptions extends SerializeOptions {
  /** The page's heading. Default: the self link's title, the state's `title` or `name`, or the self href. */
  title?: string | undefined;
}

/**
 * A whole HTML page that lets a person read a resource, follow its links and submit its actions.
 * It has no script and loads nothing. A verb that forms lack is sent as POST, with a hidden `_method`.
 */
export function renderPage(resource: Resource<object>, options?: PageOptions): string {
  const root = withCuriesInScope(resource);
  const state = stateData(root.state);
  const self = root.getLink('self');
  const candidates = [options?.title, self?.title, state.get('title'), state.get('name'), self?.href];
  const title = escapeHtml(
    (candidates.find((text) => text && typeof text === 'string') ?? 'Resource') as string,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body>
<main>
<h1>${title}</h1>${renderSections(root, state, 0, options)}
</main>
</body>
</html>
`;
}

/** Writes `text/html` with `renderPage`. */
export const htmlSerializer: Serializer = { mediaTypes: ['text/html'], serialize: renderPage };
