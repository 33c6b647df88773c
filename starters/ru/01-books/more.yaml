# yaml-language-server: $schema=../.pinakes/entries.schema.json
- id: farber
  author: Фарбер, Л. М.
  title: Советская литература первых лет революции
  place: Москва
  publisher: «Высшая школа»
  year: 1966
  subjects: Литературоведение
  annotation: Файл YAML содержит список записей.
