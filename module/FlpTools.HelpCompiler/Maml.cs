using System.Xml.Linq;

namespace FlpTools.HelpCompiler;

/// <summary>PowerShell's help format. It finds elements by their prefixes, so those must be exactly these.</summary>
internal static class Maml
{
    private static readonly XNamespace Root = "http://msh";
    private static readonly XNamespace Text = "http://schemas.microsoft.com/maml/2004/10";
    private static readonly XNamespace Cmd = "http://schemas.microsoft.com/maml/dev/command/2004/10";
    private static readonly XNamespace Dev = "http://schemas.microsoft.com/maml/dev/2004/10";

    private static readonly (string Name, string Alias, string Description)[] RiskSwitches =
    [
        ("WhatIf", "wi", "Says what would be written, and writes nothing."),
        ("Confirm", "cf", "Asks before writing."),
    ];

    public static XDocument Document(IEnumerable<XElement> commands) => new(new XElement(
        Root + "helpItems",
        new XAttribute("schema", "maml"),
        new XAttribute(XNamespace.Xmlns + "maml", Text),
        new XAttribute(XNamespace.Xmlns + "command", Cmd),
        new XAttribute(XNamespace.Xmlns + "dev", Dev),
        commands));

    public static XElement Command(CmdletShape cmdlet, Section page) => new(
        Cmd + "command",
        new XElement(
            Cmd + "details",
            new XElement(Cmd + "name", cmdlet.Name),
            new XElement(Cmd + "verb", cmdlet.Verb),
            new XElement(Cmd + "noun", cmdlet.Noun),
            Description(page.Blocks.Select(block => block.Text))),
        Description(page["Description"].Blocks.Select(block => block.Text)),
        new XElement(Cmd + "syntax", ParameterSets(cmdlet).Select(set =>
            new XElement(Cmd + "syntaxItem", new XElement(Text + "name", cmdlet.Name), Parameters(cmdlet, set, page)))),
        new XElement(Cmd + "parameters", Parameters(cmdlet, cmdlet.Parameters.DistinctBy(p => p.Name), page)),
        new XElement(Cmd + "inputTypes", cmdlet.Parameters
            .Where(p => p.ByValue).Select(p => p.Type.GetElementType() ?? p.Type).Distinct()
            .Select(type => new XElement(Cmd + "inputType", TypeName(type)))),
        new XElement(
            Cmd + "returnValues", cmdlet.Outputs.Select(type => new XElement(Cmd + "returnValue", TypeName(type)))),
        new XElement(Cmd + "examples", page["Examples"].Children.Select(Example)));

    private static IEnumerable<IEnumerable<ParameterShape>> ParameterSets(CmdletShape cmdlet) => cmdlet.Parameters
        .Select(p => p.Set).Where(set => set is not null).Distinct().DefaultIfEmpty()
        .Select(set => cmdlet.Parameters
            .Where(p => p.Set is null || p.Set == set)
            .OrderBy(p => p.Position ?? int.MaxValue));

    private static IEnumerable<XElement> Parameters(
        CmdletShape cmdlet, IEnumerable<ParameterShape> parameters, Section page) =>
        parameters.Select(p => Parameter(p, page["Parameters"][$"-{p.Name}"])).Concat(
            RiskSwitches.Where(_ => cmdlet.SupportsWhatIf).Select(risk => new XElement(
                Cmd + "parameter",
                Traits(required: false, wildcards: false, "False", position: null, [risk.Alias]),
                new XElement(Text + "name", risk.Name),
                Description([risk.Description]),
                TypeName("SwitchParameter"))));

    private static XElement Parameter(ParameterShape parameter, Section section) => new(
        Cmd + "parameter",
        Traits(
            parameter.Mandatory, parameter.Wildcards, PipelineInput(parameter), parameter.Position, parameter.Aliases),
        new XElement(Text + "name", parameter.Name),
        Description(section.Blocks.Select(block => block.Text)),
        parameter.Type.IsEnum
            ? new XElement(Cmd + "parameterValueGroup", Enum.GetNames(parameter.Type).Select(Value))
            : null,
        parameter.Type.Name == "SwitchParameter" ? null : Value(parameter.Type.Name),
        TypeName(parameter.Type.Name));

    private static XAttribute[] Traits(
        bool required, bool wildcards, string pipeline, int? position, IEnumerable<object?> aliases) =>
    [
        new("required", required),
        new("globbing", wildcards),
        new("pipelineInput", pipeline),
        new("position", (object?)position ?? "named"),
        new("aliases", string.Join(", ", aliases.DefaultIfEmpty("none"))),
    ];

    private static string PipelineInput(ParameterShape parameter) => (parameter.ByValue, parameter.ByName) switch
    {
        (true, true) => "True (ByValue, ByPropertyName)",
        (true, false) => "True (ByValue)",
        (false, true) => "True (ByPropertyName)",
        _ => "False",
    };

    private static XElement Example(Section example, int index) => new(
        Cmd + "example",
        new XElement(Text + "title", $"Example {index + 1}: {example.Title}"),
        new XElement(
            Dev + "code", string.Join('\n', example.Blocks.Where(block => block.IsCode).Select(block => block.Text))),
        new XElement(
            Dev + "remarks", Paragraphs(example.Blocks.Where(block => !block.IsCode).Select(block => block.Text))));

    private static XElement Value(string name) => new(Cmd + "parameterValue", new XAttribute("required", true), name);

    private static XElement TypeName(object? type) => new(Dev + "type", new XElement(Text + "name", $"{type}"));

    private static XElement Description(IEnumerable<string> paragraphs) =>
        new(Text + "description", Paragraphs(paragraphs));

    private static IEnumerable<XElement> Paragraphs(IEnumerable<string> texts) =>
        texts.Select(text => new XElement(Text + "para", text));
}
