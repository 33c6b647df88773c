# yaml-language-server: $schema=../.pinakes/entries.schema.json
- id: hochstadt
  author: Hochstadt, H.
  title: Differential equations
  subtitle: a modern approach
  place: New York
  publisher: Holt, Rinehart and Winston
  year: 1964
  pages: VIII, 294
  illustrations: true
  subjects: Mathematics
  annotation: A YAML file holds a list of entries.
