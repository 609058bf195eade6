# The last resort in any language. docs/voices.md explains these files.
format: 1
language: every

voices:
  # The first voice that Windows has for the language. With none, it fails, so that no script is read in the wrong one.
  - name: windows
    command:
      - powershell
      - -NoProfile
      - -NonInteractive
      - -Command
      - >-
        $ErrorActionPreference = 'Stop';
        Add-Type -AssemblyName System.Speech;
        $speaker = New-Object System.Speech.Synthesis.SpeechSynthesizer;
        $found = @($speaker.GetInstalledVoices() | Where-Object { $_.Enabled -and $_.VoiceInfo.Culture.Name -like '{language}-*' });
        if ($found.Count -eq 0) { throw 'Windows has no voice for this language' };
        $speaker.SelectVoice($found[0].VoiceInfo.Name);
        $sound = New-Object System.IO.MemoryStream;
        $speaker.SetOutputToWaveStream($sound);
        $speaker.Speak((New-Object System.IO.StreamReader([Console]::OpenStandardInput())).ReadToEnd());
        $speaker.SetOutputToNull();
        $sound.WriteTo([Console]::OpenStandardOutput())
  - name: espeak-ng
    command: [espeak-ng, -v, "{voice}", -s, "165", -b, "1", --stdin, --stdout]
