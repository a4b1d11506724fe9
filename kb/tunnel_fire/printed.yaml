# The paper rounds its standard deviations to tens of seconds, so Table 10 needs its times exactly as printed.
evacuations:
  dunnae_as_printed:
    title: {en: Zone 1 with the paper's printed times, ko: 논문에 실린 시간으로 계산한 1구역}
    basis: {en: "Kim, Hwang and Jang, Tables 8 and 9", ko: "김동진·황영하·장용준, Table 8, 9"}
    exits: {b1: 250, b2: 750, b3: 1250, b4: 1750, b5: 2250}
    zones:
      z1:
        title: {en: Zone 1, ko: 1구역}
        position: 0
        people: 1
        escape:
          b1: normal(298 if dunnae_is_lit else 367, 30 if dunnae_is_lit else 30)
          b2: normal(715 if dunnae_is_lit else 923, 70 if dunnae_is_lit else 90)
          b3: normal(1131 if dunnae_is_lit else 1478, 110 if dunnae_is_lit else 140)
          b4: normal(1548 if dunnae_is_lit else 2034, 150 if dunnae_is_lit else 200)
          b5: normal(1965 if dunnae_is_lit else 2590, 190 if dunnae_is_lit else 250)
    smoke:
      arrival:
        b1: normal(
          (388 if dunnae_is_ventilated else 358) if dunnae_fire_size == 20
            else (388 if dunnae_is_ventilated else 358),
          (40 if dunnae_is_ventilated else 30) if dunnae_fire_size == 20
            else (40 if dunnae_is_ventilated else 30))
        b2: normal(
          (805 if dunnae_is_ventilated else 715) if dunnae_fire_size == 20
            else (735 if dunnae_is_ventilated else 662),
          (80 if dunnae_is_ventilated else 70) if dunnae_fire_size == 20
            else (70 if dunnae_is_ventilated else 70))
        b3: normal(
          (1221 if dunnae_is_ventilated else 1072) if dunnae_fire_size == 20
            else (1013 if dunnae_is_ventilated else 912),
          (120 if dunnae_is_ventilated else 100) if dunnae_fire_size == 20
            else (100 if dunnae_is_ventilated else 90))
        b4: normal(
          (1638 if dunnae_is_ventilated else 1430) if dunnae_fire_size == 20
            else (1291 if dunnae_is_ventilated else 1162),
          (160 if dunnae_is_ventilated else 140) if dunnae_fire_size == 20
            else (120 if dunnae_is_ventilated else 110))
        b5: normal(
          (2055 if dunnae_is_ventilated else 1787) if dunnae_fire_size == 20
            else (1568 if dunnae_is_ventilated else 1412),
          (200 if dunnae_is_ventilated else 170) if dunnae_fire_size == 20
            else (150 if dunnae_is_ventilated else 140))
