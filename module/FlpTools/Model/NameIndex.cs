namespace FlpTools;

/// <summary>Finds departments and docks by name. Docks are numbered after the departments.</summary>
internal sealed class NameIndex
{
    private readonly List<string> _names = [];
    private readonly Dictionary<string, int> _bySpelling = new(StringComparer.Ordinal);
    private readonly Dictionary<string, int> _byKey = new(StringComparer.Ordinal);
    private readonly int _departmentCount;

    public NameIndex(ProblemDraft draft)
    {
        _departmentCount = draft.Departments.Count;
        draft.Departments.ForEach(d => Add(d.Item.Name, d.Place));
        draft.Docks.ForEach(d => Add(d.Item.Name, d.Place));
    }

    public int IndexOf(string name) =>
        _bySpelling.TryGetValue(name, out int index) ? index : _byKey.GetValueOrDefault(Names.Key(name), -1);

    /// <summary>The flow with its ends spelt as they were declared.</summary>
    public Flow Resolve(Flow flow, Place place)
    {
        (string from, string to) = (_names[Find(flow.From, place)], _names[Find(flow.To, place)]);
        return from == flow.From && to == flow.To ? flow : flow with { From = from, To = to };
    }

    /// <summary>The rule with its departments spelt as they were declared.</summary>
    public Rule Resolve(Rule rule, Place place)
    {
        string department = FindDepartment(rule.Department, place);
        string? other = rule.IsPair ? FindDepartment(rule.Other, place) : null;
        return department == other
            ? throw new FlpException($"a rule names {Words.Quote(department)} twice; it needs two departments.", place)
            : rule with { Department = department, Other = other };
    }

    private void Add(string name, Place place)
    {
        if (string.IsNullOrWhiteSpace(name))
        {
            throw new FlpException("a department or dock has no name.", place);
        }

        if (!_byKey.TryAdd(Names.Key(name), _names.Count))
        {
            throw new FlpException(
                $"the name {Words.Quote(name)} is used twice (letter case and spaces do not count).", place);
        }

        _bySpelling.Add(name, _names.Count);
        _names.Add(name);
    }

    private int Find(string? name, Place place)
    {
        name ??= "";
        int index = IndexOf(name);
        string kind = _names.Count > _departmentCount ? "department or dock" : "department";
        return index >= 0
            ? index
            : throw new FlpException($"no {kind} is named {Words.Quote(name)}.{Names.Suggestion(name, _names)}", place);
    }

    private string FindDepartment(string? name, Place place)
    {
        int index = Find(name, place);
        return index < _departmentCount
            ? _names[index]
            : throw new FlpException($"{Words.Quote(_names[index])} is a dock, and rules are for departments.", place);
    }
}
