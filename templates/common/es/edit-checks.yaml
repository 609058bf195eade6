# Las frases que la mesa busca en un texto editado por un meteorólogo. No importan las mayúsculas ni los acentos.
format: 1

# Lo que nombra un nivel, y lo que indica a los oyentes qué hacer.
warning:
  names: [aviso]
  actions: [tierra adentro, lugar alto, lugares altos, terreno alto, terreno elevado, zona alta, evacúe, evacúen, desaloje, desalojen,
    salga de la costa, aléjese de la costa]
advisory:
  names: [advertencia]
  actions: [salga del agua, salgan del agua, fuera del agua, salga de la playa, aléjese de playas, aléjese de la playa, aléjese del agua]
watch:
  names: [vigilancia]
  actions: [prepárese, prepárense, esté listo, esté preparado]

cancelled: [cancela, canceló, cancelado, cancelada, cancelación, terminó, ha terminado, ya no está en efecto, no está en efecto]
safe: [es seguro, es segura, está seguro, está segura, están seguros, a salvo, no hay peligro, sin peligro, fuera de peligro,
  no hay amenaza, no hay riesgo, no hay aviso, no hay tsunami, no corre peligro, el peligro pasó, pasó el peligro, ha pasado,
  no está incluido, no está incluida, no está bajo, no es necesario, puede regresar, pueden regresar, puede volver, pueden volver]
test: [prueba, simulacro, ejercicio]

# Una de estas, poco antes de una frase, la invierte: «no vaya tierra adentro», «hasta que digan que es seguro».
negations: ["no", nunca, hasta, espere, pueden declarar]
# Estas dividen una oración en partes que tratan de lugares distintos.
contrasts: [pero, mientras, aunque, sin embargo]
