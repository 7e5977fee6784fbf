import type { LinkInterface, Resource } from '@links/core';
import { linksOf } from '@links/plugin-kit';

declare const resources: Resource[];

export const links: LinkInterface[] = resources.flatMap(linksOf);
