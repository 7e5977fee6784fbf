export { type DomElement, type DomNode, linksFromDom } from './links-from-dom.ts';
export { htmlSerializer, type PageOptions, renderPage } from './page/render-page.ts';
export { htmlParser, parseHtmlLinks } from './parse.ts';
export { type HtmlLinksOptions, serializeHtmlLinks } from './serialize-links.ts';
