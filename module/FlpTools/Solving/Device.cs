namespace FlpTools;

/// <summary>A CPU or GPU that the solver may run on.</summary>
public sealed record Device
{
    private Device()
    {
    }

    public Backend Backend { get; private init; }

    /// <summary>A GPU's number for <see cref="SolveSettings.Device"/>.</summary>
    public int? Index { get; private init; }

    public string Name { get; private init; } = "";

    public bool Available { get; private init; }

    /// <summary>Why it is not available.</summary>
    public string Reason { get; private init; } = "";

    /// <summary>A CPU's widest usable instruction set, or a GPU's architecture, such as sm_86.</summary>
    public string InstructionSet { get; private init; } = "";

    /// <summary>The threads of a CPU that this process may use.</summary>
    public int? Threads { get; private init; }

    public int? Multiprocessors { get; private init; }

    public long? MemoryBytes { get; private init; }

    /// <summary>The CPU, then every GPU, or one unavailable CUDA entry that says why there is none.</summary>
    public static IReadOnlyList<Device> List() => throw new NotImplementedException();
}
