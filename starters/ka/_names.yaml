# yaml-language-server: $schema=.pinakes/names.schema.json
# სახელების მიღებული ფორმები. თითოეული ვარიანტიდან საძიებელში მითითება კეთდება.
- name: რუსთაველი, შოთა
  variants: Руставели, Шота
