// Turns one Markdown page a cmdlet into the MAML that Get-Help reads. Syntax and types come from the assembly.
using System.Reflection;
using System.Xml.Linq;
using FlpTools.HelpCompiler;

if (args is not [string assembly, string pages, string output])
{
    Console.Error.WriteLine("Usage: FlpTools.HelpCompiler <cmdlets.dll> <folder of pages> <help.xml>");
    return 2;
}

IEnumerable<XElement> commands =
    from cmdlet in CmdletShape.In(Assembly.LoadFrom(assembly))
    let page = Path.Join(pages, $"{cmdlet.Name}.md")
    where File.Exists(page)
    orderby cmdlet.Name
    select Maml.Command(cmdlet, Section.Parse(File.ReadAllLines(page)));
Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(output))!);
Maml.Document(commands).Save(output);
return 0;
