<!-- What a library finds by reflection, and the native compiler must therefore keep. reviewed-warnings.txt gives each reason. -->
<linker>
  <assembly fullname="System.Private.CoreLib">
    <type fullname="System.Func`2"><method name="Invoke" /></type>
    <type fullname="System.Func`3"><method name="Invoke" /></type>
    <type fullname="System.Action`2"><method name="Invoke" /></type>
    <type fullname="System.Action`4"><method name="Invoke" /></type>
  </assembly>
</linker>
