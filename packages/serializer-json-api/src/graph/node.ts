import type { Link, Resource } from '@links/core';
import type { Identity, IdentityMap } from '../identity-map.ts';
import type { Shape, Spelling } from '../shape.ts';

/** A relationship that has linkage. */
export interface Relationship {
  name: string;
  rel: string;
  linkage: Node | Node[] | null;
  /** Its `name.related` link, which becomes `name` wherever a target is not embedded. */
  related: Spelling | undefined;
  /** For each member of a to-many, the link that leads there. */
  memberLinks: (Link | undefined)[] | undefined;
}

/** A node with the resources below it. It is built once, and shared by all that refer to it. */
export interface Copy {
  node: Node;
  /** How often, and how deep, it stands in the tree of the plan that is being judged. */
  count: number;
  depth: number;
  resource: Resource | undefined;
}

export function copyOf(node: Node): Copy {
  return { node, count: 0, depth: 0, resource: undefined };
}

/** One identity in a document: a resource object, or only the target of some linkage. */
export class Node {
  readonly identity: Identity;
  /** The resource object, if the document has it, and its JSON pointer. */
  object: Record<string, unknown> | undefined;
  at = '';

  state: Record<string, unknown> | undefined;
  shape: Shape | undefined;
  readonly links: Link[] = [];
  readonly relationships: Relationship[] = [];
  /** The targets of its linkage that the document has, repeats included. */
  readonly targets: Node[] = [];
  /** If `object` was joined from several copies: the first of them, and the targets that it has alone. */
  first: { object: Record<string, unknown>; targets: Node[] } | undefined;
  /** Whether the first copy of any resource refers to it. */
  isReferenced = false;

  /** Its place in a breadth-first walk from the primary data. -1 until the walk reaches it. */
  level = -1;
  /** The node from which that walk first reached it. */
  parent: Node | undefined;
  reachesCycle = false;
  /** How often it stands in the tree of the plan that is being judged, in any form but a placeholder. */
  copies = 0;
  /** About the length of its object as JSON, or 0 until that is asked. */
  size = 0;

  readonly whole: Copy = copyOf(this);
  /** Its copy for the paths that have left the shortest ones. */
  detour: Copy | undefined;
  leaf: Resource | undefined;
  placeholder: Resource | undefined;

  constructor(identity: Identity) {
    this.identity = identity;
  }
}

/** The one node of an identity. */
export function nodeOf(identity: Identity, nodes: IdentityMap<Node>): Node {
  return nodes.get(identity) ?? nodes.add(identity, new Node(identity));
}
