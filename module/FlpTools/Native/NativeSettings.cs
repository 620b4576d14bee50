using System.Numerics;
using System.Runtime.CompilerServices;
using static FlpTools.Interop.Flp;

namespace FlpTools.Native;

/// <summary>Carries settings to the native library and back. Defaults and refusals are the library's.</summary>
internal static unsafe class NativeSettings
{
    private const string InstructionSetVariable = "FLP_INSTRUCTION_SET";

    public static flp_settings From(SolveSettings settings)
    {
        NativeCall.RequireLibrary();
        flp_settings native;
        flp_error error;
        NativeCall.Check(flp_settings_init(&native, sizeof(flp_settings), &error), &error);
        native.algorithm = (flp_algorithm)settings.Algorithm;
        native.structure = (flp_structure)settings.Structure;
        native.variants = (int)settings.Variant;
        native.backend = (flp_backend)settings.Backend;
        native.seed = settings.Seed ?? native.seed;
        Set(ref native.islands, settings.Islands);
        Set(ref native.island_size, settings.IslandSize);
        Set(ref native.crossover_rate, settings.CrossoverRate);
        Set(ref native.mutation_rate, settings.MutationRate);
        Set(ref native.migration_interval, settings.MigrationInterval);
        Set(ref native.migrants, settings.Migrants);
        Set(ref native.generations, settings.Generations);
        Set(ref native.max_seconds, settings.MaxSeconds);
        Set(ref native.stall_generations, settings.StallGenerations);
        Set(ref native.threads, settings.Threads);
        Set(ref native.device, settings.Device);
        Set(ref native.alternatives, settings.Alternatives);
        native.target_cost = settings.TargetCost is double.NaN
            ? throw Refusal("-TargetCost must be a number, not NaN.")
            : settings.TargetCost ?? native.target_cost;
        if (settings.Backend is Backend.Auto or Backend.Cpu)
        {
            native.instruction_set = ForcedInstructionSet(Environment.GetEnvironmentVariable(InstructionSetVariable));
        }

        return native;
    }

    /// <summary>The given settings with the values that the library resolved.</summary>
    public static SolveSettings Fill(SolveSettings given, flp_settings resolved) => given with
    {
        Variant = (Variant)resolved.variants,
        Islands = Get(resolved.islands),
        IslandSize = Get(resolved.island_size),
        CrossoverRate = Get(resolved.crossover_rate),
        MutationRate = Get(resolved.mutation_rate),
        MigrationInterval = Get(resolved.migration_interval),
        Migrants = Get(resolved.migrants),
        Generations = Get(resolved.generations),
        MaxSeconds = Get(resolved.max_seconds),
        StallGenerations = Get(resolved.stall_generations),
        Seed = resolved.seed,
        Threads = Get(resolved.threads),
        Device = Get(resolved.device),
        Alternatives = Get(resolved.alternatives),
    };

    public static flp_instruction_set ForcedInstructionSet(string? name)
    {
        if (string.IsNullOrWhiteSpace(name))
        {
            return flp_instruction_set.FLP_ISA_BEST;
        }

        return (flp_instruction_set)(Names.Parse<InstructionSet>(name) ?? throw Refusal(
            $"{InstructionSetVariable} is {Words.Quote(name)}; it must be {Names.Choices<InstructionSet>()}."));
    }

    private static void Set<T>(ref T field, T? value, [CallerArgumentExpression(nameof(value))] string setting = "")
        where T : struct, INumber<T>
    {
        // The library would take this one value for "not given".
        field = value == T.CreateChecked(FLP_UNSET)
            ? throw Refusal($"-{setting[(setting.IndexOf('.') + 1)..]} cannot be negative.")
            : value ?? field;
    }

    private static T? Get<T>(T value)
        where T : struct, INumber<T> => value == T.CreateChecked(FLP_UNSET) ? null : value;

    private static FlpException Refusal(string cause) => new(cause, default, Fault.InvalidSettings);
}
