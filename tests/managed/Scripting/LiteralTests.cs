using System.Management.Automation.Language;
using CsCheck;
using FlpTools.PowerShell;

namespace FlpTools.Tests.Scripting;

public sealed class LiteralTests
{
    [Fact]
    public void PowerShell_parses_any_text_back_as_that_constant() =>
        Gen.String[Gen.Char["'‘’‚‛\"“”„`$(){}#\\ \r\n\0\u00A0u倉"], 0, 8].Sample(
        text =>
        {
            string source = Literal.Of(text);
            Parser.ParseInput(source, out Token[] tokens, out ParseError[] errors);

            Assert.Empty(errors);
            Assert.Equal(2, tokens.Length);
            Assert.Null((tokens[0] as StringExpandableToken)?.NestedTokens);
            Assert.Equal(text, ((StringToken)tokens[0]).Value);
            Assert.DoesNotContain(source, char.IsControl);
        },
        seed: "0000000000a1",
        iter: 2000);
}
