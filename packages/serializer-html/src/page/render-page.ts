import type { Resource, SerializeOptions, Serializer } from '@links/core';
import { checkUnfolded, withCuriesInScope, withItemLinks } from '@links/plugin-kit';
import { plainNextIn } from '@links/plugin-kit/internal';
import { escapeHtml } from '../escape.ts';
import { serializeHtmlLinks } from '../serialize-links.ts';
import { renderWayUp } from './navigation.ts';
import { renderResource } from './resource.ts';
import { nameOf } from './state.ts';
import { STYLE } from './style.ts';
import { allOf } from './table.ts';

/** Options of `renderPage`. */
export interface PageOptions extends SerializeOptions {
  /** The page's heading. Default: the resource's title, its self link's, the state's `title` or `name`, or the self href. */
  title?: string | undefined;
}

/** A template is shown as a form, which neither the pager nor a program takes for the way to the next page. */
function withPlainNext(resource: Resource<object>): Resource<object> {
  const plainNext = plainNextIn(resource);
  const added = resource.getLinks().flatMap((link) => plainNext(link) ?? []);
  return added.length ? resource.with({ links: [...resource.links, ...added] }) : resource;
}

/**
 * A whole HTML page that lets a person read a resource, follow its links and submit its actions.
 * It has no script and loads nothing. A verb that forms lack is sent as POST, with a hidden `_method`.
 */
export function renderPage(resource: Resource<object>, options?: PageOptions): string {
  const scoped = withPlainNext(withCuriesInScope(resource));
  checkUnfolded(scoped, options);
  const root = allOf(scoped);
  const chosen = options?.title || nameOf(scoped) || scoped.getLink('self')?.href || 'Resource';
  const page = { onWarning: options?.onWarning, ids: 0, errors: 0, repeated: 0, ...options };
  const wayUp = renderWayUp(root, page);
  const title = escapeHtml(chosen, page);
  // A title that the option displaces comes right under it.
  const body = renderResource({ ...root, title: root.title === chosen ? undefined : root.title }, 0, 2, page);
  // A table's rows have no relation, so a program would read the list as empty.
  const itemLinks = serializeHtmlLinks(withItemLinks(scoped).getLinks().slice(scoped.links.size));
  // Under a server's `no-referrer`, a form's `Origin` would be "null", which is refused as another site's.
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="same-origin">
<title>${title}</title>${itemLinks && `\n${itemLinks}`}
<style>${STYLE}</style>
</head>
<body>
<main>
${wayUp}<h1>${title}</h1>${body}
</main>
</body>
</html>
`;
}

/** Writes `text/html` with `renderPage`. */
export const htmlSerializer: Serializer = { mediaTypes: ['text/html'], serialize: renderPage };
