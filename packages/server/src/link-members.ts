import type { DescribedKind } from '@links/contract/description';
import { Link, LinksError, Resource, type Serializer } from '@links/core';

/** Whether a format writes a resource's links in the place of its state's member of this name. */
function displaces(serializer: Serializer, name: string): boolean {
  if (!/json$/.test(serializer.mediaTypes[0] ?? '')) return false;
  const probe = new Resource({
    state: { id: 'id', kept: true, [name]: true },
    links: new Link('/id', 'self'),
  });
  const written = JSON.parse(serializer.serialize(probe));
  return written.kept === true && written[name] !== true;
}

/** A client sends back what it read, so links that stood in a member's place would be stored over it. */
export function checkLinkMembers({ state }: DescribedKind, serializers: readonly Serializer[]): void {
  if (!state) return;
  for (const name of ['links', '_links']) {
    const format = state.members.has(name) && serializers.find((serializer) => displaces(serializer, name));
    if (!format) continue;
    const at = `${state.at}.${name}`;
    const message = `${at} cannot be sent as ${format.mediaTypes[0]}, whose links go there: rename it`;
    throw new LinksError('invalid', message, { at });
  }
}
