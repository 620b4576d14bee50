namespace FlpTools.PowerShell;

/// <summary>
/// Lets a result's empty column be passed back as a parameter, where PowerShell would read 0 or fail.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class EmptyIsUnsetAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object inputData) =>
        Row.Unwrap(inputData) is "" ? null : inputData;
}
