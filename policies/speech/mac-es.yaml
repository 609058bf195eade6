# A voice that comes with a Mac. docs/voices.md explains these files.
format: 1
language: es

voices:
  - name: mac-es
    command: [say, -v, Paulina, --file-format=WAVE, --data-format=LEI16@22050, -f, "-", -o, "{output}"]
