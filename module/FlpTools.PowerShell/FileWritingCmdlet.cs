namespace FlpTools.PowerShell;

/// <summary>A cmdlet that writes files. Its Cmdlet attribute sets SupportsShouldProcess.</summary>
public abstract class FileWritingCmdlet : FlpCmdlet
{
    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <summary>
    /// Hands the full path to <paramref name="write"/> unless -WhatIf forbids it. Only -Force replaces a file or
    /// makes a missing folder.
    /// </summary>
    private protected void WriteFile(string path, string action, Action<string> write)
    {
        string file = ResolveLiteralPath(path);
        if (File.Exists(file) && !Force)
        {
            throw Errors.Exists(file);
        }

        if (!ShouldProcess(file, action))
        {
            return;
        }

        if (Force)
        {
            ClearTheWay(new FileInfo(file));
        }

        write(file);
    }

    private static void ClearTheWay(FileInfo file)
    {
        try
        {
            file.Directory?.Create();
            if (file.Exists && file.IsReadOnly)
            {
                file.IsReadOnly = false;
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new FlpException(
                $"the file cannot be written: {e.Message}", new Place(file.FullName), Fault.FileAccess, e);
        }
    }
}
