/** Names a value's class. Registered, so that two copies of this package know each other's values. */
export const KIND: unique symbol = Symbol.for('@links/core');

export function hasKind(value: unknown, kind: string): boolean {
  return (value as { [KIND]?: string } | null | undefined)?.[KIND] === kind;
}
