/** IANA's Link Relation Types registry, June 2026. */
const REGISTERED = `
about acl alternate amphtml api-catalog appendix apple-touch-icon apple-touch-startup-image archives author
blocked-by bookmark c2pa-manifest canonical chapter cite-as collection compression-dictionary contents
convertedfrom copyright create-form current deprecation describedby describes disclosure dns-prefetch dpp
duplicate edit edit-form edit-media enclosure external first geofeed glossary help hosts hub ice-server icon
index intervalafter intervalbefore intervalcontains intervaldisjoint intervalduring intervalequals
intervalfinishedby intervalfinishes intervalin intervalmeets intervalmetby intervaloverlappedby
intervaloverlaps intervalstartedby intervalstarts item last latest-version license linkset lrdd manifest
mask-icon me media-feed memento micropub modulepreload monitor monitor-group next next-archive nofollow
noopener noreferrer opener openid2.local_id openid2.provider original p3pv1 payment pingback preconnect
predecessor-version prefetch preload prerender prev prev-archive preview previous privacy-policy profile
publication rdap-active rdap-bottom rdap-down rdap-top rdap-up related replies restconf ruleinput search
section self service service-desc service-doc service-meta sip-trunking-capability sponsored start status
stylesheet subsection successor-version sunset tag terms-of-service timegate timemap type ugc up
version-history via webmention working-copy working-copy-of
`;

/**
 * Tells a name in IANA's registry from an absolute URI, which is how a private relation must be named
 * (PSR-13 1.3), and from anything else. Expand a CURIE first: unexpanded, it looks like a URI.
 */
export function relKind(rel: string): 'registered' | 'extension' | 'unregistered' {
  if (/^[a-z][a-z\d+.-]*:\S*$/i.test(rel)) return 'extension';
  return rel && REGISTERED.split(/\s/).includes(rel.toLowerCase()) ? 'registered' : 'unregistered';
}
