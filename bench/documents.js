// The benchmarks' inputs, as plain data that each library turns into its own values.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export const headerLinks = {
  '4 paging links': ['first', 'prev', 'next', 'last'].map((rel, index) => ({
    href: `https://api.example.com/repositories/1300192/issues?per_page=100&page=${index * 7 + 1}`,
    rel,
  })),
  '20 preloads': times(20, (index) => ({
    href: `/assets/chunks/part-${index}.0a1b2c3d.${index % 4 ? 'js' : 'woff2'}`,
    rel: 'preload',
    attributes: index % 4 ? { as: 'script' } : { as: 'font', type: 'font/woff2', crossorigin: 'anonymous' },
  })),
  '1,000 mementos': times(1000, (index) => ({
    href: `https://archive.example.com/web/${20200101000000 + index}/https://example.com/`,
    rel: 'memento',
    attributes: { datetime: new Date(Date.UTC(2020, 0, 1 + index)).toUTCString() },
  })),
};

export function headerText(links) {
  const parameters = (attributes = {}) =>
    Object.entries(attributes).map(([name, value]) => `; ${name}="${value}"`);
  return links
    .map(({ href, rel, attributes }) => `<${href}>; rel="${rel}"${parameters(attributes).join('')}`)
    .join(', ');
}

const WORDS = 'rope lantern compass anchor tide Fähre 灯塔 harbour gull "quoted" jetty buoy westerly'.split(
  ' ',
);
const words = (count, from) =>
  times(count, (index) => WORDS[(from * 7 + index * 3) % WORDS.length]).join(' ');
const API = 'https://api.example.com/v2';

/** As Spring Data REST writes: a CURIE at the root, absolute hrefs, a template and a title, nested state. */
const orders = (count) => ({
  rel: 'shop:orders',
  wanted: ['self', 'shop:customer'],
  state: { page: { size: count, totalElements: count * 9, totalPages: 9, number: 1 } },
  links: [
    ['self', `${API}/orders?page=1&size=${count}`],
    ['prev', `${API}/orders?page=0&size=${count}`],
    ['next', `${API}/orders?page=2&size=${count}`],
    ['search', `${API}/orders/search{?status,sort}`],
    ['curies', 'https://docs.example.com/rels/{rel}', { name: 'shop' }],
  ],
  items: times(count, (id) => ({
    state: {
      id: 1000 + id,
      status: id % 3 ? 'shipped' : 'processing',
      total: { amount: 10 + id * 1.5, currency: 'EUR' },
      address: { street: `${words(2, id)} ${id}`, city: 'Kiel' },
      tags: times(id % 3, (index) => words(1, id + index)),
      placedAt: new Date(Date.UTC(2030, 0, 1, id)).toISOString(),
    },
    links: [
      ['self', `${API}/orders/${1000 + id}`],
      ['shop:order', `${API}/orders/${1000 + id}{?projection}`],
      ['shop:basket', `${API}/baskets/${90000 + id}`],
      ['shop:customer', `${API}/customers/${7000 + id}`, { title: words(2, id) }],
    ],
  })),
});

/** No CURIEs, relative hrefs and flat state. Some items have a link or a key that others lack. */
const products = (count) => ({
  rel: 'products',
  wanted: ['self', 'category'],
  state: { count, total: 240 },
  links: [
    ['self', '/products?page=3'],
    ['next', '/products?page=4'],
  ],
  items: times(count, (id) => ({
    state: { sku: `P-${id}`, name: words(3, id), price: 4.5 + id, ...(id % 4 ? {} : { discount: 0.1 }) },
    links: [
      ['self', `/products/${id}`],
      ...(id % 2 ? [['reviews', `/products/${id}/reviews`]] : []),
      ['category', `/categories/${id % 7}`],
    ],
  })),
});

/** Long text, links with attributes, a repeated relation, and an embedded author in each item. */
const articles = (count) => ({
  rel: 'item',
  wanted: ['author', 'alternate'],
  state: { title: 'Harbour notes' },
  links: [
    ['self', `${API}/articles`],
    ['next', `${API}/articles?after=${count}`],
  ],
  items: times(count, (id) => ({
    state: {
      id,
      title: words(6, id),
      summary: words(40 + (id % 5) * 10, id),
      stats: { views: id * 31, likes: id },
    },
    links: [
      ['self', `${API}/articles/${id}`],
      ['alternate', `/de/${id}.html`, { type: 'text/html', hreflang: 'de' }],
      ['alternate', `/en/${id}.html`, { type: 'text/html', hreflang: 'en' }],
      ['author', `${API}/people/${id % 9}`, { title: words(2, id % 9) }],
    ],
    rel: 'author',
    items: [{ state: { name: words(2, id % 9) }, links: [['self', `${API}/people/${id % 9}`]] }],
  })),
});

/** Each page embeds its `items` under `rel`. A reader looks the `wanted` relations up in each. */
export const pages = {
  '50 orders with a CURIE': orders(50),
  '20 flat products': products(20),
  '100 articles with authors': articles(100),
};
export const largePage = orders(4600);

/** A resource's data as a HAL document, by no library. */
export function halOf({ state, links, rel, items }) {
  const _links = {};
  for (const [name, href, attributes] of links) {
    const link = { href, ...(href.includes('{') && { templated: true }), ...attributes };
    _links[name] = name === 'curies' ? [link] : _links[name] ? [_links[name], link].flat() : link;
  }
  return { _links, ...state, ...(items && { _embedded: { [rel]: items.map(halOf) } }) };
}

/** Text as it comes off the wire: one flat string. */
export function received(text) {
  return Buffer.from(text).toString();
}

/** The folder that the interop tests read. */
export const SHARED = resolve(process.env.LINKS_SHARED ?? join(import.meta.dirname, '../../shared'));

/** Other people's documents. None when their folder is absent. */
export function sharedTexts(folder, pattern) {
  const path = join(SHARED, folder);
  const files = existsSync(path) ? readdirSync(path, { recursive: true }).sort() : [];
  return files.filter((file) => pattern.test(file)).map((file) => readFileSync(join(path, file), 'utf8'));
}

const article = (index) => `
<article class="post post-${index}" data-id="${index}">
  <h2 class="title"><a href="/posts/${index}" rel="bookmark">Harbour note ${index} &amp; more</a></h2>
  <p>The ferry left at nine with <em>forty</em> passengers, and the <a href="/tides/${index}">tide</a> was on the
  turn. Gulls followed it past the buoy &mdash; as they do on most mornings when the wind is westerly.</p>
  <img src="/images/${index}.jpg" alt="The jetty" width="640" height="480" loading="lazy">
  <ul class="meta"><li><span class="date">4 March</span></li><li><span class="author">Harbour office</span></li></ul>
</article>`;

/** About 200 KB. */
export const pageText = `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Harbour notes</title>
${times(20, (index) => `<link rel="preload" href="/assets/${index}.js" as="script">`).join('\n')}
<script>${'window.dataLayer.push({ event: "view", fresh: 1 < 2 });\n'.repeat(100)}</script></head>
<body>${times(335, article).join('')}</body></html>`;

/** A page of posts as WordPress sends it: five authors, and one list of terms for each post. */
export const posts = times(100, (id) => ({
  id,
  title: { rendered: `Harbour note ${id}` },
  _links: {
    self: [{ href: `https://example.com/wp-json/wp/v2/posts/${id}` }],
    author: [{ embeddable: true, href: `https://example.com/wp-json/wp/v2/users/${id % 5}` }],
    'wp:term': [
      {
        taxonomy: 'category',
        embeddable: true,
        href: `https://example.com/wp-json/wp/v2/categories?post=${id}`,
      },
    ],
    curies: [{ name: 'wp', href: 'https://api.w.org/{rel}', templated: true }],
  },
}));
