// Generates the P/Invoke bindings of flp.h. CppAst.CodeGen stands in for CppSharp here, and only here.
using CppAst.CodeGen.Common;
using CppAst.CodeGen.CSharp;
using Zio;
using Zio.FileSystems;

if (args is not [string header, string output])
{
    Console.Error.WriteLine("Usage: FlpTools.Generator <flp.h> <bindings.cs>");
    return 2;
}

CSharpConverterOptions options = new()
{
    DefaultNamespace = "FlpTools.Interop",
    DefaultClassLib = "Flp",
    DefaultOutputFilePath = "/bindings.cs",
    DefaultDllImportNameAndArguments = "NativeLoader.LibraryName",
    GenerateAsInternal = true,
    GenerateEnumItemAsFields = false,
    TypedefCodeGenKind = CppTypedefCodeGenKind.NoWrap,

    // Plain pointers: nothing is marshalled, so nothing is copied or freed behind the caller's back.
    EnableAutoByRef = false,
    AllowMarshalForString = false,
    UseLibraryImport = false,
    ParseMacros = true,
    ParseSystemIncludes = false,
    MappingRules = { rules => rules.MapMacroToConst("FLP_(ABI_VERSION|MAX_.*|UNSET)", "int") },
};
options.SystemIncludeFolders.Add(Path.Join(AppContext.BaseDirectory, "include"));

CSharpCompilation? compilation = CSharpConverter.Convert([Path.GetFullPath(header)], options);
if (compilation is null || compilation.HasErrors)
{
    Console.Error.WriteLine($"{header} cannot be parsed:\n{compilation?.Diagnostics}");
    return 1;
}

using MemoryFileSystem memory = new();
compilation.DumpTo(new CodeWriter(new CodeWriterOptions(memory)));
IEnumerable<string> lines = memory.ReadAllLines(options.DefaultOutputFilePath).Select(line => line.TrimEnd() + "\n");
File.WriteAllText(output, string.Concat(lines));
return 0;
