# Preferred forms of names. Entries under any variant meet in one line of the index.
- name: რუსთაველი, შოთა
  variants:
    - Руставели, Шота
    - Rustaveli, Shota

- name: ვაჟა-ფშაველა
  variants: რაზიკაშვილი, ლუკა

- name: გამსახურდია, კონსტანტინე
  variants: გამსახურდია, კ.

- name: Лермонтов, М. Ю.
  dates: 1814-1841

- name: ყაზბეგი, ალექსანდრე
  variants: ყაზბეგი, ა.
