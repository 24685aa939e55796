- id: oasfmt
  name: oasfmt
  description: Formats OpenAPI descriptions and their fragment files, and loses nothing.
  entry: oasfmt --write --ignore-unknown
  language: node
  files: (?i)\.(ya?ml|jsonc?)$
  # Two processes could both reach one description through its fragments.
  require_serial: true
