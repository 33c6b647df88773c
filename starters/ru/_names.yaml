# yaml-language-server: $schema=.pinakes/names.schema.json
# Принятые формы имён. От каждого варианта в указателе даётся отсылка.
- name: Шевченко, Т. Г.
  dates: 1814-1861
  variants: Shevchenko, Taras
