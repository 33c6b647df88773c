# yaml-language-server: $schema=../.pinakes/entries.schema.json
- id: rustaveli
  author: რუსთაველი, შოთა
  title: ვეფხისტყაოსანი
  subtitle: სასკოლო გამოცემა
  place: თბილისი
  publisher: „განათლება“
  year: 1974
  pages: 547
  subjects: ლიტერატურა / პოეზია
  annotation: YAML-ფაილი ჩანაწერების სიას შეიცავს.
