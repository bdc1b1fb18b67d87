// Tests of Reader on the emulator. A test that fails throws.

using System;
using System.Threading;
using System.Threading.Tasks;
using SpringProx;

static partial class Tests
{
    static readonly TimeSpan Generous = TimeSpan.FromSeconds(60);

    static void Main()
    {
        ARefusalCarriesItsStatus();
        AShortArrayNeverReachesTheLibrary();
        AWaitRunsOut();
        ACancelEndsAWaitWheneverItComes();
        DisposingEndsAWait();
        TestJobs();
        Console.WriteLine("the C# tests passed");
    }

    static partial void TestJobs();

    static void ARefusalCarriesItsStatus()
    {
        using (var reader = new Reader("sim:"))
        {
            Expect(reader.Find().Protocol == Native.PROTO_14443_A);
            Expect(Throws<SpringProxException>(() => reader.ReadBlock(4, new byte[6])).Status == Native.MI_AUTHERR);
        }
    }

    static void AShortArrayNeverReachesTheLibrary()
    {
        using (var reader = new Reader("sim:"))
            Throws<ArgumentException>(() => reader.WriteBlock(4, new byte[15], new byte[6]));
    }

    static void AWaitRunsOut()
    {
        using (var reader = new Reader("sim:empty"))
            Expect(reader.WaitForCard(TimeSpan.FromMilliseconds(1)) == null);
    }

    static void ACancelEndsAWaitWheneverItComes()
    {
        using (var reader = new Reader("sim:empty"))
            foreach (int milliseconds in new[] { 0, 1, 2, 5, 200 })
                using (var source = new CancellationTokenSource(milliseconds))
                {
                    Finish(Task.Run(() => Throws<OperationCanceledException>(
                        () => reader.WaitForCard(Timeout.InfiniteTimeSpan, source.Token))));
                    Expect(reader.Find() == null);
                }
    }

    static void DisposingEndsAWait()
    {
        var reader = new Reader("sim:empty");
        Task<Card> wait = Task.Run(() => reader.WaitForCard(Timeout.InfiniteTimeSpan));
        // Only a call that is queued behind a wait gives MI_POLLING.
        Finish(Task.Run(() => { while (Native.SPROXx_ControlRF(reader.Handle, 1) != Native.MI_POLLING) { } }));
        reader.Dispose();
        Finish(wait);
        Expect(wait.Result == null);
        reader.Dispose();
        Throws<ObjectDisposedException>(() => reader.Find());
    }

    static void Finish(Task task)
    {
        Expect(task.Wait(Generous));
    }

    static void Expect(bool holds)
    {
        if (!holds) throw new Exception("an expectation failed");
    }

    static T Throws<T>(Action action) where T : Exception
    {
        try { action(); } catch (T expected) { return expected; }
        throw new Exception("there was no " + typeof(T).Name);
    }
}
