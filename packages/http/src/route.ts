import { Link, LinksError, type Rel, type RequiredVariable, type TemplateVariables } from '@links/core';
import { pathOf, recordTemplate } from '@links/plugin-kit/urls';

/** The variables of a template. Those of `{?…}`, `{&…}` and `{#…}` are optional. */
export type RouteVariables<Template extends string> = TemplateVariables<Template>;

/** The arguments from a template's variables on. They may be left out when no variable is required. */
type RouteArguments<Template, Rest extends unknown[] = []> = [RequiredVariable<Template>] extends [never]
  ? [variables?: TemplateVariables<Template>, ...Partial<Rest>]
  : [variables: TemplateVariables<Template>, ...Partial<Rest>];

type Before<Text, Mark extends string> = Text extends `${infer Start}${Mark}${string}` ? Start : Text;
type PathOf<Template> = Before<Before<Before<Before<Template, '{?'>, '{#'>, '?'>, '#'>;

type ListPattern<List, Separator extends string> = List extends `${infer First},${infer Rest}`
  ? `:${string & Before<First, ':'>}${Separator}${ListPattern<Rest, Separator>}`
  : `:${string & Before<List, ':'>}`;

type ExpressionPattern<Expression> = Expression extends `${infer Separator extends '/' | '.'}${infer List}`
  ? `${Separator}${ListPattern<List, Separator>}`
  : ListPattern<Expression, ','>;

type PathPattern<Path> = Path extends `${infer Start}{${infer Expression}}${infer Rest}`
  ? `${Start}${ExpressionPattern<Expression>}${PathPattern<Rest>}`
  : string & Path;

/** A literal type, from which Express and Hono type a handler's parameters. */
type RoutePattern<Template> = string extends Template ? string : PathPattern<PathOf<Template>>;

/** A URI template whose variables the compiler knows. Its methods keep working when destructured. */
export interface Route<Template extends string = string> {
  /** As it was given, for a link that the client fills in. */
  readonly template: Template;
  /** The path as Express, Fastify and Hono spell it: `/orders/:id`. Throws where they share no spelling. */
  readonly pattern: RoutePattern<Template>;
  /** Throws `missing` without a required variable, and `invalid` for a value such as `..`, which leaves its place. */
  href(...variables: RouteArguments<Template>): string;
  link(rel: Rel | Iterable<Rel>, ...rest: RouteArguments<Template, [attributes: object]>): Link;
}

/** A variable that is one parameter to a router, with a name that all routers accept. */
const PARAMETER = /^([a-z_]\w*)(?::\d+)?$/i;

function patternOf(template: string): string {
  const fail = (): never => {
    throw new LinksError('invalid', `Routers share no pattern for ${template}: write your router's own`);
  };
  const path = pathOf(template);
  // A router would take these for its own syntax, or for more of a parameter's name.
  if (/[:*()]|\}\w/.test(path.replace(/\{[^}]*\}/g, '{}'))) fail();
  return path.replace(/\{([/.]?)([^}]*)\}/g, (_, operator: string, list: string) => {
    const parameters = list.split(',').map((varspec) => `:${PARAMETER.exec(varspec)?.[1] ?? fail()}`);
    return operator + parameters.join(operator || ',');
  });
}

/**
 * One definition of a URL, for the router and for the links to it. A missing or misspelt variable does not compile.
 *
 * @example
 * const order = route('/orders/{id}{?expand}');
 * order.pattern; // '/orders/:id'
 * order.link('self', { id: 7 });
 */
export function route<Template extends string>(template: Template): Route<Template> {
  const { expand: href } = recordTemplate(template);
  return Object.freeze({
    template,
    get pattern() {
      return patternOf(template) as RoutePattern<Template>;
    },
    href,
    link: (rel: Rel, variables?: object, attributes?: object) => new Link(href(variables), rel, attributes),
  }) as Route<Template>;
}
