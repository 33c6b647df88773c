# yaml-language-server: $schema=.pinakes/names.schema.json
# Preferred forms of names. Each variant gets a "see" reference in the index.
- name: Ibsen, Henrik
  dates: 1828-1906
  variants: Ибсен, Генрик
