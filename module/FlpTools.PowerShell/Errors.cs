namespace FlpTools.PowerShell;

/// <summary>Every error record of the module. Its id is the name of the fault.</summary>
internal static class Errors
{
    public static ErrorRecord From(FlpException exception, object? target = null) =>
        new(exception, exception.Fault.ToString(), Category(exception.Fault), target ?? exception.Place.File);

    public static FlpException NotFound(string path, Exception? inner = null) =>
        new("no such file exists.", new Place(path), Fault.FileNotFound, inner);

    public static FlpException NotInFileSystem(string path, ProviderInfo provider) =>
        new($"this is a path of the {provider.Name} provider, not of a file.", new Place(path), Fault.FileAccess);

    public static FlpException Exists(string path) =>
        new("the file already exists. Use -Force to replace it.", new Place(path), Fault.FileExists);

    public static FlpException NeedsProblem() =>
        new("This row does not carry its problem. Name it with -Problem.");

    public static FlpException NoResult() =>
        new("This is no result: it has no Layout. Give a row of Invoke-FlpSolve, or its Layout string.");

    public static FlpException NoSingleProblemNamed(string name) =>
        new($"The row is a result for {Words.Quote(name)}, and -Problem must have exactly one problem of that name.");

    public static FlpException SeveralProblems(string path, int count) =>
        new(
            $"a file holds one problem, and {count} were given, so none was written. Export each in a loop.",
            new Place(path));

    private static ErrorCategory Category(Fault fault) => fault switch
    {
        Fault.InvalidInput => ErrorCategory.InvalidData,
        Fault.InvalidSettings => ErrorCategory.InvalidArgument,
        Fault.FileNotFound => ErrorCategory.ObjectNotFound,
        Fault.FileExists => ErrorCategory.ResourceExists,
        Fault.FileAccess => ErrorCategory.OpenError,
        Fault.LimitExceeded => ErrorCategory.LimitsExceeded,
        Fault.Unavailable => ErrorCategory.ResourceUnavailable,
        Fault.DeviceFailure => ErrorCategory.DeviceError,
        _ => ErrorCategory.NotSpecified,
    };
}
