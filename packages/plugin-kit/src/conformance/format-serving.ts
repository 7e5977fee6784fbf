import { LinksError, type Problem, Resource, type Serializer } from '@links/core';
import { readJson } from '../reading/read-json.ts';
import { type Check, check, demand, demandSame, excerpt, unlessRefused } from './check.ts';
import { type Format, isJson } from './round-trip.ts';
import { wholeResources } from './samples.ts';
import { AWKWARD_TEXTS } from './values.ts';

const ODD_URLS = ['', '//', '/a?%', '/a?=&&=', '/a?__proto__=a&constructor[a]=b', '/a?a[=%E9&a[][]=,', '*'];

function urlChecks(serializer: Serializer): Check[] {
  const resources = wholeResources().map((parts) => new Resource(parts));
  const href = 'https://example.com/a';
  return [
    check("the request's url may be a path, text or a URL", resources, (resource) => {
      serializer.serialize(resource, { url: '/a' });
      const fromText = serializer.serialize(resource, { url: href });
      demandSame('the document for a URL', serializer.serialize(resource, { url: new URL(href) }), fromText);
    }),
    check("an odd url is answered, or refused as the request's fault", ODD_URLS, (url) => {
      try {
        for (const resource of resources) serializer.serialize(resource, { url });
      } catch (error) {
        const status = (LinksError.is(error) && error.fault?.status) || 500;
        demand(status >= 400 && status < 500, `it threw ${error}, which has no fault with a 4xx status`);
      }
    }),
  ];
}

function refusalChecks(format: Format): Check[] {
  const { parser, serializer } = format;
  if (!serializer.serializeRefusal) return [];
  const write = (problem: Problem): string => {
    const text = serializer.serializeRefusal?.({ problem, page: new Resource({ title: problem.title }) });
    demand(typeof text === 'string', 'serializeRefusal should give a string');
    return text;
  };
  const problems: [Problem, string][] = [
    [{ status: 404, title: 'title-marker' }, 'title-marker'],
    [{ status: 400, title: 'Bad Request', detail: 'detail-marker', parameter: 'sort' }, 'detail-marker'],
    [
      { status: 422, title: 'Invalid', errors: [{ field: 'a', message: 'message-marker' }] },
      'message-marker',
    ],
  ];
  return [
    check('a refusal says why', problems, ([problem, reason]) => {
      const text = write(problem);
      demand(text.includes(reason), `"${reason}" is not in ${excerpt(text)}`);
    }),
    check("a refusal's text stays text", AWKWARD_TEXTS, (detail) => {
      const text = write({ status: 400, title: 'Bad Request', detail });
      if (isJson(format))
        return demand(
          unlessRefused('readJson', () => readJson(text)),
          `it is not JSON: ${excerpt(text)}`,
        );
      const linksIn = (document: string): number | undefined =>
        unlessRefused('parse', () => parser.parse(document).links.size);
      const plain = write({ status: 400, title: 'Bad Request', detail: 'plain' });
      demand(linksIn(text) === linksIn(plain), `it reads differently for its text: ${excerpt(text)}`);
    }),
  ];
}

function parameterChecks(serializer: Serializer): Check[] {
  if (!serializer.acceptsParameters) return [];
  const odd = [{ profile: '' }, { ext: ' a  b ' }, { constructor: 'a' }, JSON.parse('{"__proto__":"a"}')];
  return [
    check('a media type with no parameters is accepted', [{}], (parameters) =>
      demandSame('acceptsParameters', serializer.acceptsParameters?.(parameters), true),
    ),
    check('acceptsParameters gives true or false for any parameters', odd, (parameters) =>
      demandSame('its type', typeof serializer.acceptsParameters?.(Object.freeze(parameters)), 'boolean'),
    ),
  ];
}

/** The rules for what a server and a client ask of a format. A request's URL and `Accept` are a stranger's text. */
export function servingChecks(format: Format): Check[] {
  return [...urlChecks(format.serializer), ...refusalChecks(format), ...parameterChecks(format.serializer)];
}
