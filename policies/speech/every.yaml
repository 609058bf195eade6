# The last resort in any language. docs/voices.md explains these files.
format: 1
language: every

voices:
  - name: espeak-ng
    command: [espeak-ng, -v, "{voice}", -s, "165", -b, "1", --stdin, --stdout]
