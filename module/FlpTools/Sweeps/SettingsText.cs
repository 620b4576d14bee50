using System.Globalization;
using System.Reflection;

namespace FlpTools.Sweeps;

/// <summary>
/// Settings as names and texts that read back exactly. Those left open are absent, so new ones rename no row.
/// </summary>
internal static class SettingsText
{
    private static readonly PropertyInfo[] Settings =
        [.. typeof(SolveSettings).GetProperties().OrderBy(p => p.MetadataToken)];

    /// <summary>The settings that no column of a result shows: its Generations and Backend are what happened.</summary>
    private static readonly string[] Unshown =
    [
        nameof(SolveSettings.Generations), nameof(SolveSettings.MaxSeconds), nameof(SolveSettings.StallGenerations),
        nameof(SolveSettings.TargetCost), nameof(SolveSettings.Backend), nameof(SolveSettings.Threads),
        nameof(SolveSettings.Device), nameof(SolveSettings.InitialLayout),
    ];

    /// <summary>By setting, then by seed, with numbers in their own order.</summary>
    public static IComparer<object?[]> Order { get; } =
        Comparer<object?[]>.Create((a, b) =>
            a.Zip(b, Comparer<object?>.Default.Compare).FirstOrDefault(order => order != 0));

    public static Dictionary<string, string> Format(SolveSettings settings) => Settings
        .Select(setting => (setting.Name, Value: setting.GetValue(settings)))
        .Where(setting => setting.Value is not (null or Backend.Auto or Variant.None))
        .ToDictionary(setting => setting.Name,
            setting => Convert.ToString(setting.Value, CultureInfo.InvariantCulture)!);

    public static SolveSettings Parse(IReadOnlyDictionary<string, string> texts)
    {
        SolveSettings settings = new();
        foreach (PropertyInfo setting in Settings.Where(setting => texts.ContainsKey(setting.Name)))
        {
            setting.SetValue(settings, ResultColumns.ParseValue(texts[setting.Name], setting.PropertyType));
        }

        return settings;
    }

    /// <summary>What <see cref="Order"/> compares.</summary>
    public static object?[] Rank(SolveSettings settings) =>
        [.. Settings.OrderBy(setting => setting.Name == nameof(SolveSettings.Seed))
            .Select(setting => setting.GetValue(settings))];

    /// <summary>Such as "MaxSeconds=10; Threads=2".</summary>
    public static string Conditions(SolveSettings settings) =>
        Describe(Format(settings).Where(setting => Unshown.Contains(setting.Key)));

    public static string Describe(IEnumerable<KeyValuePair<string, string>> settings) => string.Join(
        "; ", settings.Select(s =>
            $"{s.Key}={(s.Key == nameof(SolveSettings.InitialLayout) ? Digest.Of(s.Value, 8) : s.Value)}"));
}
