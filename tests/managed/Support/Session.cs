using System.Management.Automation;
using System.Management.Automation.Runspaces;
using FlpTools.PowerShell;
using Shell = System.Management.Automation.PowerShell;

namespace FlpTools.Tests;

/// <summary>A PowerShell runspace in this process, with the cmdlets loaded.</summary>
internal sealed class Session : IDisposable
{
    public Session()
    {
        Shell = Shell.Create(InitialSessionState.CreateDefault2());
        Shell.AddCommand("Import-Module").AddParameter("Assembly", typeof(FlpCmdlet).Assembly).Invoke();
    }

    /// <summary>Its Streams hold the errors, warnings and progress of the last script.</summary>
    public Shell Shell { get; }

    public object this[string variable]
    {
        get => Shell.Runspace.SessionStateProxy.GetVariable(variable);
        set => Shell.Runspace.SessionStateProxy.SetVariable(variable, value);
    }

    public Shell Prepare(string script)
    {
        Shell.Commands.Clear();
        Shell.Streams.ClearStreams();
        return Shell.AddScript(script);
    }

    public IReadOnlyList<T> Run<T>(string script) =>
        [.. Prepare(script).Invoke().Select(LanguagePrimitives.ConvertTo<T>)];

    public void Dispose() => Shell.Dispose();
}
