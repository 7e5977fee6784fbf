/** Pieces of syntax and names that random bytes would seldom hit on. */
const TOKENS = [
  ...'<>;,="\'\\*{}[]:/&%?#| \t\r\n\0\f',
  ...`__proto__ constructor toString toJSON toISOString length href rel rels templated title title* anchor name type self curies item
  _links _embedded _items _schema _actions _fields _properties collection resource link method value min max step required multiple
  {rel} {?a} {a} %C3 %41 UTF-8'de' Link: javascript: https://a.example/ // a:b xmlns xmlns:a xsi:nil &amp; &#0; &#13; <!-- --> <![CDATA[ ]]>
  xml:base category term _htarget radio checkbox hidden id next include= sort= fields[ page[ filter[ %5B %5D %2C
  <svg> </svg> <math> <template> <base <meta charset= utf-16 gbk <?xml ?> <!DOCTYPE \\ud800 \\u0000 é İ 🌱 \u00a0 \u2028 \ufeff \uffff`.split(
    /[ \n]+/,
  ),
];
const VALUES = [null, true, false, 0, -1, 1.5, '', [], {}, [[]], [null], { href: '' }];

/** Seeded, so that a run can be repeated. */
export function createMutator(seed) {
  let state = seed;
  function below(limit) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  }
  const pick = (list) => list[below(list.length)];
  const sliceOf = (bytes) => {
    const start = below(bytes.length);
    return bytes.subarray(start, start + 1 + below(60));
  };

  function mutateBytes(bytes, corpus) {
    const at = below(bytes.length + 1);
    const piece = pick([
      () => [],
      () => [below(256)],
      () => pick(TOKENS),
      () => pick(TOKENS),
      () => sliceOf(bytes),
      () => sliceOf(pick(corpus)),
    ])();
    return Buffer.concat([
      bytes.subarray(0, at),
      Buffer.from(piece),
      bytes.subarray(at + pick([0, 0, 1, below(12)])),
    ]);
  }

  /** Changes one member and keeps the JSON valid, to get past `JSON.parse`. */
  function mutateJson(bytes) {
    const holder = [JSON.parse(bytes)];
    const places = [];
    const collect = (parent) => {
      for (const [key, value] of Object.entries(parent)) {
        places.push([parent, key]);
        if (typeof value === 'object' && value) collect(value);
      }
    };
    collect(holder);
    const [[parent, key], [other, otherKey]] = [pick(places), pick(places)];
    const old = parent[key];
    const value = pick([
      pick(VALUES),
      pick(TOKENS),
      other[otherKey],
      old,
      [old],
      typeof old === 'string' ? pick([old + pick(TOKENS), pick(TOKENS) + old]) : old,
    ]);
    const name = Array.isArray(parent)
      ? below(parent.length + 1)
      : pick([key, key, otherKey, pick(TOKENS), key + pick(TOKENS)]);
    Object.defineProperty(parent, name, {
      value: structuredClone(value),
      enumerable: true,
      configurable: true,
      writable: true,
    });
    return Buffer.from(JSON.stringify(holder[0]));
  }

  return (corpus) => {
    let bytes = pick(corpus);
    const keepsJson = below(4) > 0;
    for (let count = 1 + below(4); count; count--) {
      try {
        bytes =
          keepsJson && /[[{]/.test(String.fromCharCode(bytes[0]))
            ? mutateJson(bytes)
            : mutateBytes(bytes, corpus);
      } catch {
        bytes = mutateBytes(bytes, corpus);
      }
    }
    return bytes.subarray(0, 4096);
  };
}
