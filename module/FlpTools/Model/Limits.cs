namespace FlpTools;

/// <summary>The limits of the product.</summary>
internal static class Limits
{
    public const int Departments = 1000;
    public const int Docks = 1000;
    public const int Rules = 10000;
    public const long FileBytes = 64 * 1024 * 1024;

    /// <summary>Every limit of a problem holds to this relative tolerance.</summary>
    public const double Tolerance = 1e-6;
}
