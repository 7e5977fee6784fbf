import { readText } from '@links/plugin-kit';
import { addressOf } from './address.ts';
import { follow, followAll, refresh } from './follow.ts';
import { recordOf, sourceOf, type VisitData } from './open.ts';
import { snapshotOf } from './snapshot.ts';
import type { Visit } from './types.ts';
import { submit, write } from './write.ts';

/**
 * The public face of a visit. Each method is a getter, so that it works when destructured, and yet the items of a long
 * list cost no closures. The data is private, so that logging a visit shows no credentials.
 */
class PublicVisit {
  readonly url: string;
  readonly status: number;
  readonly headers: Headers;
  readonly resource: Visit['resource'];
  readonly isEmbedded: boolean;
  readonly #data: VisitData;

  constructor(data: VisitData) {
    this.url = data.url;
    this.status = data.reply.status;
    this.headers = data.reply.headers;
    this.resource = data.resource;
    this.isEmbedded = !!data.isEmbedded;
    this.#data = data;
    Object.freeze(this);
  }

  static dataOf(value: unknown): VisitData | undefined {
    return #data in Object(value) ? (value as PublicVisit).#data : undefined;
  }

  get address(): Visit['address'] {
    return addressOf(this.#data);
  }
  get record(): Visit['record'] {
    return recordOf(this.#data);
  }
  get source(): Visit['source'] {
    return sourceOf(this.#data.reply, this.#data.resource);
  }
  get follow(): Visit['follow'] {
    return (rel, options) => follow(this.#data, rel, options).then(visitOf<never>);
  }
  get followAll(): Visit['followAll'] {
    return async (rel, options) => (await followAll(this.#data, rel, options)).map(visitOf<never>);
  }
  get submit(): Visit['submit'] {
    return (action, values, options) => submit(this.#data, action, values, options).then(visitOf<never>);
  }
  get put(): Visit['put'] {
    return (body, options) => write(this.#data, 'PUT', body, options).then(visitOf<never>);
  }
  get patch(): Visit['patch'] {
    return (body, options) => write(this.#data, 'PATCH', body, options).then(visitOf<never>);
  }
  get post(): Visit['post'] {
    return (body, options) => write(this.#data, 'POST', body, options).then(visitOf<never>);
  }
  get delete(): Visit['delete'] {
    return (options) => write(this.#data, 'DELETE', options?.body, options).then(visitOf<never>);
  }
  get refresh(): Visit['refresh'] {
    return (options) => refresh(this.#data, options).then(visitOf<never>);
  }
  get bytes(): Visit['bytes'] {
    return () => new Uint8Array(this.#data.reply.bytes);
  }
  get text(): Visit['text'] {
    const { text, bytes, session, headers } = this.#data.reply;
    return () => readText(text ?? bytes, { ...session, headers });
  }
  get snapshot(): Visit['snapshot'] {
    return () => snapshotOf(this.#data);
  }
}

export function visitOf<State extends object = Record<string, unknown>>(data: VisitData): Visit<State> {
  return new PublicVisit(data) as Visit<State>;
}

/** The data behind a visit. `undefined` for anything else. */
export function dataOf(value: unknown): VisitData | undefined {
  return PublicVisit.dataOf(value);
}
