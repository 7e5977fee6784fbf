export { collectionHalParser, parseCollectionHal } from './parse.ts';
export {
  type CollectionHalDocument,
  collectionHalSerializer,
  serializeCollectionHal,
  toCollectionHal,
} from './serialize.ts';
export { type Violation, validate } from './validate.ts';
