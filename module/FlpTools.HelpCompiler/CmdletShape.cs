using System.Management.Automation;
using System.Reflection;

namespace FlpTools.HelpCompiler;

/// <summary>A parameter as one parameter set has it.</summary>
internal sealed record ParameterShape(PropertyInfo Property, CustomAttributeData Declaration)
{
    public string Name => Property.Name;

    public Type Type => Nullable.GetUnderlyingType(Property.PropertyType) ?? Property.PropertyType;

    public string? Set => Argument(nameof(ParameterAttribute.ParameterSetName)) as string;

    public int? Position => Argument(nameof(ParameterAttribute.Position)) as int?;

    public bool Mandatory => Argument(nameof(ParameterAttribute.Mandatory)) is true;

    public bool ByValue => Argument(nameof(ParameterAttribute.ValueFromPipeline)) is true;

    public bool ByName => Argument(nameof(ParameterAttribute.ValueFromPipelineByPropertyName)) is true;

    public bool Wildcards => CmdletShape.Attributes<SupportsWildcardsAttribute>(Property).Any();

    public IEnumerable<object?> Aliases => CmdletShape.ListedIn<AliasAttribute>(Property);

    private object? Argument(string name) => CmdletShape.Argument(Declaration, name);
}

/// <summary>
/// What a cmdlet's attributes say. They are read as data: PowerShell Standard's own classes are empty.
/// </summary>
internal sealed record CmdletShape(Type Type, CustomAttributeData Declaration)
{
    public string Verb => $"{Declaration.ConstructorArguments[0].Value}";

    public string Noun => $"{Declaration.ConstructorArguments[1].Value}";

    public string Name => $"{Verb}-{Noun}";

    public bool SupportsWhatIf => Argument(Declaration, nameof(CmdletAttribute.SupportsShouldProcess)) is true;

    public IEnumerable<object?> Outputs => ListedIn<OutputTypeAttribute>(Type);

    public IEnumerable<ParameterShape> Parameters =>
        Type.GetProperties().SelectMany(
            Attributes<ParameterAttribute>, (property, data) => new ParameterShape(property, data));

    public static IEnumerable<CmdletShape> In(Assembly assembly) =>
        assembly.ExportedTypes.SelectMany(Attributes<CmdletAttribute>, (type, data) => new CmdletShape(type, data));

    public static IEnumerable<CustomAttributeData> Attributes<T>(MemberInfo member) =>
        member.CustomAttributes.Where(data => data.AttributeType == typeof(T));

    public static IEnumerable<object?> ListedIn<T>(MemberInfo member) => Attributes<T>(member)
        .SelectMany(data => (IEnumerable<CustomAttributeTypedArgument>)data.ConstructorArguments[0].Value!)
        .Select(item => item.Value);

    public static object? Argument(CustomAttributeData data, string name) =>
        data.NamedArguments.Where(named => named.MemberName == name).Select(named => named.TypedValue.Value)
            .FirstOrDefault();
}
