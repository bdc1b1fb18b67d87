using System;
using System.IO;
using System.Linq;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SpringProx
{
    // .NET Framework and Mono do not look in runtimes/, and an AnyCPU program learns its width only
    // when it runs. So the library is loaded here, and the imports then find it by its name.
    public static partial class Native
    {
        const int RtldNow = 2;

        static Native()
        {
            string name = IsWindows ? "springprox.dll" : "libspringprox.so";
            string[] runtimes = IsWindows
                ? new[] { "win-x64", "win-x86" }
                : new[] { "linux-x64", "linux-x86", "linux-arm64", "linux-arm" };
            var assembly = typeof(Native).Assembly;
            string[] homes =
            {
                assembly.Location == "" ? null : Path.GetDirectoryName(assembly.Location),
                AppDomain.CurrentDomain.RelativeSearchPath,
                AppDomain.CurrentDomain.BaseDirectory,
            };
            var files =
                from home in homes
                where !string.IsNullOrEmpty(home)
                from folder in new[] { "" }.Concat(runtimes.Select(it => Path.Combine("runtimes", it, "native")))
                select Path.Combine(home, folder, name);
            // The system refuses a file that is for another processor.
            foreach (string file in files.Where(File.Exists))
                if (Load(file)) return;
        }

        static bool Load(string file)
        {
            try
            {
                return (IsWindows ? LoadLibraryW(file) : dlopen(file, RtldNow)) != IntPtr.Zero;
            }
            catch (DllNotFoundException)
            {
                // This system has no libdl, and is left to the runtime's own search.
                return false;
            }
        }

        [DllImport("kernel32.dll", CharSet = CharSet.Unicode, ExactSpelling = true)]
        static extern IntPtr LoadLibraryW(string file);

        [DllImport("libdl.so.2", CallingConvention = Cdecl, ExactSpelling = true)]
        static extern IntPtr dlopen(string file, int flags);
    }

    // Mono resolves an import when it compiles the caller, which is before Native's constructor runs.
    public sealed partial class Reader
    {
        static Reader() { RuntimeHelpers.RunClassConstructor(typeof(Native).TypeHandle); }
    }

    public sealed partial class NdefRecord
    {
        static NdefRecord() { RuntimeHelpers.RunClassConstructor(typeof(Native).TypeHandle); }
    }
}
