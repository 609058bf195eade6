# Las voces en español, la mejor primero, y cómo decir las palabras de un guion. docs/voices.md explica estos archivos.
format: 1
language: es
dialect: es-419

voices:
  - name: pico-es
    command: [pico2wave, -l, es-ES, -w, "{output}"]
    by-sentence: yes

say:
  tsunami: sunami
  tsunamis: sunamis
  tsunami.gov: sunami punto gov
  weather.gov: uéder punto gov

  # Horas y números
  "{hora}:{minuto}": "{hora} y {minuto}"
  "{hora}:0{minuto}": "{hora} y {minuto}"
  "{hora}:00": "{hora}"
  "la 1:{minuto}": "la una y {minuto}"
  "la 1:0{minuto}": "la una y {minuto}"
  "la 1:00": la una
  AM: a eme
  PM: pe eme
  "{entero}.{decimal}": "{entero} punto {decimal}"
  "{distancia} km": "{distancia} kilómetros"
  al 911: al nueve uno uno
  AST: hora estándar del Atlántico

  # Abreviaturas
  NOAA: Noa
  NWS: Servicio Nacional de Meteorología
  EE. UU.: Estados Unidos
  EE.UU.: Estados Unidos
  U.S.: Estados Unidos

  # Nombres ingleses, y nombres que los boletines escriben sin acento. Son etiquetas de un modelo (model-labelled).
  "St. {Nombre}": "Seint {Nombre}"
  Saint: Seint
  Croix: Croi
  John: Yon
  Thomas: Tómas
  Charlotte Amalie: Shárlot Amalia
  Christiansted: Crístiansted
  Frederiksted: Frédericsted
  Lameshur Bay: Lámeshur Bei
  Limetree Bay: Láimtri Bei
  Anasco: Añasco
  Bayamon: Bayamón
  Catano: Cataño
  Guanica: Guánica
  Juana Diaz: Juana Díaz
  Loiza: Loíza
  Manati: Manatí
  Mayaguez: Mayagüez
  Penuelas: Peñuelas
  Rincon: Rincón
  Rio Grande: Río Grande
