# Periodicals that several entries cite. An entry names one with "source".
- id: mnatobi
  type: journal
  title: მნათობი

- id: russkaia-literatura
  type: journal
  title: Рус. лит.
