using System;
using System.Runtime.InteropServices;
using System.Text;

namespace SpringProx
{
    // The wchar_t forms of the calls that take paths and a card's text, of which Windows' ANSI code
    // page would lose characters. The marshaller knows only UTF-16, so the text goes as bytes.
    public static partial class Native
    {
        static bool IsWindows => Environment.OSVersion.Platform == PlatformID.Win32NT;
        static Encoding WideEncoding => IsWindows ? Encoding.Unicode : Encoding.UTF32;

        internal static byte[] Wide(string text, string name)
        {
            if (Argument.NotNull(text, name).IndexOf('\0') >= 0) throw new ArgumentException("It has a NUL.", name);
            return WideEncoding.GetBytes(text + '\0');
        }

        internal static byte[] WideBuffer(uint room) => new byte[room * WideEncoding.GetByteCount("\0")];

        internal static string FromWide(byte[] buffer)
        {
            string text = WideEncoding.GetString(buffer);
            return text.Substring(0, text.IndexOf('\0'));
        }

        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        internal static extern short SPROXx_CardDumpW(
            InstanceHandle reader, byte[] uid, byte uidLength, byte[] path, uint flags, byte[] keys,
            ushort keysLength, byte[] keyFile, byte[] password, byte passwordLength, ref byte complete,
            [In, Out] byte[] savedAs, ushort savedAsRoom);

        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        internal static extern short SPROXx_Sim_PresentW(InstanceHandle reader, byte[] card);

        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        internal static extern short SPROXx_Sim_FaultW(InstanceHandle reader, byte[] fault);

        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        internal static extern short SPROXx_Sim_SaveCardW(InstanceHandle reader, byte card, byte[] path);

        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        internal static extern short SPROX_NdefAddUriW([In, Out] byte[] message, uint room, ref uint length, byte[] uri);

        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        internal static extern short SPROX_NdefAddTextW(
            [In, Out] byte[] message, uint room, ref uint length, byte[] language, byte[] text);

        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        internal static extern short SPROX_NdefGetUriW(
            byte[] message, uint length, ushort index, [In, Out] byte[] uri, uint room);

        [DllImport(Library, CallingConvention = Cdecl, ExactSpelling = true)]
        internal static extern short SPROX_NdefGetTextW(
            byte[] message, uint length, ushort index, [In, Out] byte[] language, uint languageRoom,
            [In, Out] byte[] text, uint room);
    }
}
