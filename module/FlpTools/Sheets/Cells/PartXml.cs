using System.Text;
using System.Xml;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;

namespace FlpTools.Sheets;

/// <summary>
/// Walks forward through one XML part of a workbook. No tree is built, so neither a large sheet nor a deeply
/// nested one can exhaust the memory or the stack.
/// </summary>
internal sealed class PartXml(OpenXmlPart part) : IDisposable
{
    private const int MaxDepth = 64;

    private readonly OpenXmlReader _reader = OpenXmlReader.Create(part);

    public string Name => _reader.LocalName;

    public string Text => _reader.GetText();

    public string? this[string attribute] =>
        _reader.Attributes.FirstOrDefault(candidate => candidate.LocalName == attribute).Value;

    public bool IsSet(string attribute) => this[attribute] is "1" or "true";

    /// <summary>Stops at the start of each element of the part, and gives its name.</summary>
    public IEnumerable<string> Elements() => Deeper(-1);

    /// <summary>Stops at the start of each element inside the present one, and gives its name.</summary>
    public IEnumerable<string> Descendants() => Deeper(_reader.Depth);

    /// <summary>The text of the present string element, without the phonetic guides of Japanese.</summary>
    public string RichText()
    {
        var text = new StringBuilder();
        var inGuide = false;
        foreach (var name in Descendants())
        {
            inGuide |= name == "rPh";
            text.Append(name == "t" && !inGuide ? Text : "");
        }

        // Excel writes a carriage return as _x000D_.
        return XmlConvert.DecodeName(text.ToString());
    }

    public void Dispose() => _reader.Dispose();

    private IEnumerable<string> Deeper(int depth)
    {
        while (_reader.Read() && _reader.Depth > depth)
        {
            if (_reader.Depth > MaxDepth)
            {
                throw new InvalidDataException("Its XML is nested too deeply.");
            }

            if (_reader.IsStartElement)
            {
                yield return Name;
            }
        }
    }
}
