// Synthetic inputs, as plain data that each library turns into its own values.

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

export const orders = times(100, (id) => ({
  state: { id, total: 10 + id * 1.5, currency: 'USD', status: id % 3 ? 'shipped' : 'processing' },
  links: [
    ['self', `/orders/${id}`],
    ['customer', `/customers/${7000 + id}`],
    ['basket', `/baskets/${90000 + id}`],
    ['invoice', `/invoices/${id}`],
  ],
}));

export const halText = JSON.stringify({
  _links: { self: { href: '/orders' }, next: { href: '/orders?page=2' } },
  count: orders.length,
  _embedded: {
    orders: orders.map(({ state, links }) => ({
      _links: Object.fromEntries(links.map(([rel, href]) => [rel, { href }])),
      ...state,
    })),
  },
});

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
