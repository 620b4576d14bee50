using System.Collections.Concurrent;
using FlpTools.Interop;
using static FlpTools.Interop.Flp;

namespace FlpTools.Native;

/// <summary>Keeps idle engines, so that many small solves start their threads and check their GPU only once.</summary>
internal static unsafe class EnginePool
{
    private static readonly ConcurrentStack<EngineHandle> Idle = new();

    public static EngineHandle Rent()
    {
        if (Idle.TryPop(out EngineHandle? idle))
        {
            return idle;
        }

        flp_engine engine;
        flp_error error;
        NativeCall.Check(flp_engine_create(&engine, &error), &error);
        return new EngineHandle(engine);
    }

    public static void Return(EngineHandle engine)
    {
        if (Idle.Count < Environment.ProcessorCount)
        {
            Idle.Push(engine);
        }
        else
        {
            engine.Dispose();
        }
    }
}
