namespace FlpTools.Tests.Model;

public class NamesTests
{
    [Theory]
    [InlineData("Pakking", "Packing")]
    [InlineData("ovens", "Oven")]
    [InlineData("Laboratory", null)]
    [InlineData("9", null)]
    public void A_slip_suggests_the_nearest_name_and_a_stranger_none(string typed, string? expected) =>
        Assert.Equal(expected, Names.Nearest(typed, ["Oven", "Packing", "Parking lot", "1"]));

    [Fact]
    public void Letter_case_spaces_and_the_encoding_of_accents_do_not_count() =>
        Assert.Equal(Names.Key("Caf\u00E9 bar"), Names.Key(" CAFE\u0301 \u00A0BAR"));
}
