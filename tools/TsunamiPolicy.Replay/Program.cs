using System.Reflection;
using System.Runtime.InteropServices;

// Each argument is a folder that record-run made. The tool is entered as a shell enters it, and its answer is left in that folder.
const int StandardOutput = 1;
const int StandardError = 2;

var main = Assembly.Load("tsupol").EntryPoint!;
foreach (var folder in args)
{
    var arguments = File.ReadAllText(Path.Combine(folder, "arguments")).Split('\0')[..^1];
    Redirect(StandardOutput, Path.Combine(folder, "output"));
    Redirect(StandardError, Path.Combine(folder, "errors"));
    var status = main.Invoke(null, [arguments]);
    File.WriteAllText(Path.Combine(folder, "status"), $"{status}\n");
}

static void Redirect(int stream, string path)
{
    using var file = File.OpenHandle(path, FileMode.Create, FileAccess.Write);
    if (Duplicate((int)file.DangerousGetHandle(), stream) < 0)
    {
        throw new IOException($"{path}: {Marshal.GetLastPInvokeErrorMessage()}");
    }
}

[DllImport("libc", EntryPoint = "dup2", SetLastError = true)]
static extern int Duplicate(int from, int to);
