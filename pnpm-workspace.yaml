packages:
  - packages/*

# No package.json says "workspace:", because npm must read them for `npm install git+…`.
# turbo orders the builds only when this setting tells it that plain ranges mean workspace packages.
linkWorkspacePackages: true
overrides:
  "@links/core": "workspace:*"
  "@links/plugin-kit": "workspace:*"
  "@links/serializer-link-header": "workspace:*"
  "@links/serializer-hal": "workspace:*"
  "@links/serializer-hal-xml": "workspace:*"
  "@links/serializer-html": "workspace:*"
  "@links/collection-hal": "workspace:*"
  "@links/gc-embed": "workspace:*"
  "@links/http": "workspace:*"
  "@links/client": "workspace:*"

ignoredBuiltDependencies:
  - esbuild
