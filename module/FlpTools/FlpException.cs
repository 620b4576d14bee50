namespace FlpTools;

/// <summary>What kind of thing went wrong.</summary>
public enum Fault
{
    InvalidInput,
    InvalidSettings,
    FileNotFound,
    FileExists,
    FileAccess,
    LimitExceeded,
    Unavailable,
    DeviceFailure,
    Internal,
}

/// <summary>A failure that the user can act on. Its message reads "file, sheet, position: cause".</summary>
public sealed class FlpException : Exception
{
    public FlpException(string cause, Place place = default, Fault fault = Fault.InvalidInput, Exception? inner = null)
        : base(place == default ? cause : $"{place}: {cause}", inner)
    {
        Cause = cause;
        Place = place;
        Fault = fault;
    }

    public string Cause { get; }

    public Place Place { get; }

    public Fault Fault { get; }

    /// <summary>The same failure at a place that the caller knows.</summary>
    internal FlpException At(Place place) => new(Cause, place, Fault, InnerException);
}
