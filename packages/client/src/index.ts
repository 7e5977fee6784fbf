export { createClient } from './client.ts';
export type {
  CallOptions,
  Client,
  ClientOptions,
  FollowOptions,
  ItemsOptions,
  SubmitOptions,
  Visit,
} from './types.ts';
