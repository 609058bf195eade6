using System.Diagnostics;

namespace TsunamiPolicy.Cli.Tests.LanguageServer;

internal sealed class NeovimTests
{
    private const string Script = """
        local ok, failure = pcall(function()
          local client = vim.lsp.start_client({ cmd = { "dotnet", vim.env.TSUPOL, "lsp" }, root_dir = vim.fn.getcwd() })
          vim.lsp.buf_attach_client(0, client)
          vim.wait(90000, function() return #vim.diagnostic.get(0) > 0 end, 20)
          for _, found in ipairs(vim.diagnostic.get(0)) do
            io.stdout:write(found.code, " ", found.lnum, ":", found.col, " ", found.message, "\n")
          end
          local at = { textDocument = vim.lsp.util.make_text_document_params(), position = { line = 4, character = 20 } }
          for _, item in ipairs(vim.lsp.buf_request_sync(0, "textDocument/completion", at, 90000)[client].result) do
            io.stdout:write(item.label, " ")
          end
        end)
        if not ok then io.stdout:write(failure) end
        vim.cmd("qall!")
        """;

    [Test]
    public async Task Neovim_gets_diagnostics_and_a_completion_from_the_real_server()
    {
        var nvim = Needs.Program("nvim");
        using var folder = new ScratchFolder();
        folder.Write("ask.lua", Script);
        folder.Write("draft.policy", "policy p\n  title \"T\"\n  effective 2030-01-01\nterm x\n  means alert is warnng\n");
        var start = new ProcessStartInfo(nvim, ["--headless", "--clean", "-n", "draft.policy", "-c", "luafile ask.lua"])
        {
            WorkingDirectory = folder.Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            Environment =
            {
                ["TSUPOL"] = typeof(CommandLine).Assembly.Location,
                ["XDG_CACHE_HOME"] = folder.Root,
                ["XDG_STATE_HOME"] = folder.Root,
            },
        };
        using var editor = Process.Start(start)!;
        editor.StandardInput.Close();
        var output = await editor.StandardOutput.ReadToEndAsync();
        await editor.WaitForExitAsync();
        Assert.That(output, Does.StartWith(
            "TP2003 4:17 'warnng' is not a value of 'alert'\nhelp: did you mean 'warning'?\nwarning advisory watch "));
    }
}
