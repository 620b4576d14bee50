namespace FlpTools;

/// <summary>How the distance between two centres is measured.</summary>
public enum Distance
{
    Rectilinear,
    Euclidean,
}

/// <summary>A rectangle of a given area that needs a place on the floor. A limit of null or 0 means none.</summary>
public sealed record Department(string Name, double Area, double? MaxAspectRatio = null, double? MinSide = null);

/// <summary>A fixed point, such as a door, that takes part in flows.</summary>
public sealed record Dock(string Name, double X, double Y);

/// <summary>Traffic between two departments or docks, by name. A negative amount keeps them apart.</summary>
public sealed record Flow(string From, string To, double Amount);

/// <summary>A department's rectangle. X and Y are its lower left corner; y points north.</summary>
public sealed record Placement(string Department, double X, double Y, double Width, double Height);
