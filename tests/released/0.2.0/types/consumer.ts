// Compiled against the built declarations, never run: each line states what must, or must not, type-check.
import {
  type EvolvableLinkInterface,
  type EvolvableLinkProviderInterface,
  Link,
  type LinkInterface,
  type LinkProviderInterface,
  LinkSet,
  type Parser,
  Resource,
  type Serializer,
} from '@links/core';
import { parseHal, serializeHal } from '@links/serializer-hal';
import { linksFromDom } from '@links/serializer-html';
import { serializeLinkHeader } from '@links/serializer-link-header';

interface TheirAttributes {
  title: string;
  hreflang?: string[];
}

/** A third party's PSR-13 classes, which import nothing from us. */
class TheirLink {
  getHref = (): string => '/a';
  isTemplated = (): boolean => false;
  getRels = (): string[] => ['next'];
  getAttributes = (): TheirAttributes => ({ title: 'A' });
}

class TheirEvolvableLink extends TheirLink {
  withHref(_href: string | { toString(): string }): this {
    return this;
  }
  withRel = (_rel: string): this => this;
  withoutRel = (_rel: string): this => this;
  withAttribute(_name: string, _value: string | number | boolean | string[]): this {
    return this;
  }
  withoutAttribute = (_name: string): this => this;
}

class TheirProvider {
  *getLinks(): Generator<TheirLink> {
    yield new TheirLink();
  }
  getLinksByRel = (_rel: string): TheirLink[] => [];
}

new TheirLink() satisfies LinkInterface;
new TheirEvolvableLink() satisfies EvolvableLinkInterface;
new TheirProvider() satisfies LinkProviderInterface;
new Link('/', 'any-string', new TheirLink().getAttributes()).withRel('next') satisfies Link &
  EvolvableLinkInterface;
new LinkSet(new TheirProvider()).withLink(new TheirLink()) satisfies EvolvableLinkProviderInterface;
serializeLinkHeader([new TheirLink(), new Link(new URL('https://example.com'))]) satisfies string;
linksFromDom(document) satisfies LinkSet;
linksFromDom(document.body) satisfies LinkSet;

interface Order {
  id: number;
}
declare const state: Order;
const order = new Resource({ state });
order.withLink(new TheirLink()).with({ isError: false }).state.id satisfies number;
order.withState({ name: 'a' }).state.name satisfies string;
new Resource({ items: [order], embedded: { order } }).getEmbedded<Order>('order')[0]?.state.id satisfies
  | number
  | undefined;
parseHal<Order>(serializeHal(order)) satisfies Resource<Order>;

class User {
  password = 'secret';
  toJSON(): { name: string } {
    return { name: 'Ida' };
  }
}
new Resource({ state: new User() }).state.name satisfies string;
// @ts-expect-error: toJSON hides it
new Resource({ state: new User() }).state.password;

({ mediaTypes: ['a/b'], parse: () => new Resource() }) satisfies Parser;
({ mediaTypes: ['a/b'], serialize: (resource) => `${resource.links.size}` }) satisfies Serializer;

// @ts-expect-error: state is read-only
order.state.id = 2;
// @ts-expect-error: a link is read-only
new Link('/').rels.push('next');
// @ts-expect-error: an href is a string or a Stringable
new Link(12);
// @ts-expect-error: a literal is no link
serializeLinkHeader([{ href: '/a' }]);
