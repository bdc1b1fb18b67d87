using System;
using System.Linq;

namespace SpringProx
{
    /// <summary>Checks that keep a wrong size or range from reaching the library.</summary>
    static class Argument
    {
        public static int InRange(int value, int least, int most, string name)
        {
            if (value >= least && value <= most) return value;
            throw new ArgumentOutOfRangeException(name, value, $"It must be from {least} to {most}.");
        }

        public static byte Byte(int value, string name) => (byte)InRange(value, 0, byte.MaxValue, name);

        public static uint NotNegative(int value, string name) => (uint)InRange(value, 0, int.MaxValue, name);

        public static uint Milliseconds(TimeSpan time, uint most, string name)
        {
            double milliseconds = Math.Ceiling(time.TotalMilliseconds);
            if (time >= TimeSpan.Zero && milliseconds <= most) return (uint)milliseconds;
            throw new ArgumentOutOfRangeException(name, time, $"It must be from 0 to {most} ms.");
        }

        public static T NotNull<T>(T value, string name) where T : class
        {
            if (value == null) throw new ArgumentNullException(name);
            return value;
        }

        public static byte[] AtMost(byte[] bytes, int most, string name)
        {
            if (NotNull(bytes, name).Length <= most) return bytes;
            throw new ArgumentException($"It may have at most {most} bytes.", name);
        }

        /// <summary>Null stands for no key, and gives no bytes.</summary>
        public static byte[] OptionalKey(byte[] key, string name, params int[] sizes)
        {
            if (key == null || sizes.Contains(key.Length)) return key ?? new byte[0];
            throw new ArgumentException($"It must have {string.Join(" or ", sizes)} bytes.", name);
        }
    }
}
