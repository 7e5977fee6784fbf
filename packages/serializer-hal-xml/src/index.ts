export { halXmlParser, parseHalXml } from './parse.ts';
export { halXmlSerializer, serializeHalXml } from './serialize.ts';
