using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace TsunamiPolicy.Desk.Tests.Bundles;

/// <summary>An nginx on a loopback port, which serves a folder and passes reports on to the region's server.</summary>
internal sealed class Nginx : IDisposable
{
    // Debian puts it here, which is not on an ordinary user's PATH.
    private const string UsualPlace = "/usr/sbin/nginx";

    private readonly string program = File.Exists(UsualPlace) ? UsualPlace : Needs.Program("nginx");
    private readonly ScratchFolder scratch = new();
    private readonly int port;
    private Process? process;

    public Nginx(string folder, string regionServer)
    {
        using (var listener = new TcpListener(IPAddress.Loopback, 0))
        {
            listener.Start();
            port = ((IPEndPoint)listener.LocalEndpoint).Port;
        }

        string[] temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"];
        scratch.Write("nginx.conf", $$"""
            daemon off;
            master_process off;
            pid nginx.pid;
            events {}
            http {
              access_log off;
              {{string.Concat(temporary.Select(kind => $"{kind}_temp_path {kind}; "))}}
              server {
                listen 127.0.0.1:{{port}};
                location /bundles/ { alias {{folder}}/; }
                location /api/ { proxy_pass {{regionServer}}; }
              }
            }
            """);
        Start();
    }

    public string Url => $"http://127.0.0.1:{port}";

    public void Start() => process = Process.Start(program, ["-p", scratch.Root, "-c", "nginx.conf", "-e", scratch.PathOf("error.log")]);

    public void Stop()
    {
        process?.Kill();
        process?.WaitForExit();
        process?.Dispose();
        process = null;
    }

    public void Dispose()
    {
        Stop();
        scratch.Dispose();
    }
}
