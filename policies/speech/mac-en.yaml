# A voice that comes with a Mac. docs/voices.md explains these files.
format: 1
language: en

voices:
  - name: mac-en
    command: [say, -v, Samantha, --file-format=WAVE, --data-format=LEI16@22050, -f, "-", -o, "{output}"]
