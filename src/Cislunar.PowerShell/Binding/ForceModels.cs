using Cislunar.Forces;
using Cislunar.Text;

namespace Cislunar.PowerShell;

/// <summary>Reads a force model: an object of ours, or the properties that are left of one after a job, remoting or a file.</summary>
internal static class ForceModels
{
    private const StringSplitOptions Words = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;

    public static ForceModel Read(object value)
    {
        if (Values.Unwrap(value) is ForceModel model)
            return model;

        // A part of a model is refused, since the rest would silently take its defaults. Release 0.1.0 had no sigma.
        var bag = new PropertyBag(value);
        if (new PropertyBag(ForceModel.Default).Names.Except([.. bag.Names, "AreaToMassSigma"], StringComparer.OrdinalIgnoreCase).Any())
            throw new CislunarException(InvalidForceModel, $"A force model cannot be {Values.Describe(value)}. Use New-ForceModel.");
        return ForceModel.Create(new()
        {
            Bodies = bag.OptionalText("Bodies")?.Split(',', Words) ?? [],
            GM = (bag.OptionalText("GM")?.Split(';', Words) ?? []).Select(Mass).ToDictionary(),
            Ephemeris = bag.OptionalText("Ephemeris"),
            MoonDegree = bag.WholeNumber("MoonDegree"),
            EarthDegree = bag.WholeNumber("EarthDegree"),
            MoonGravityFile = bag.OptionalText("MoonGravityFile"),
            EarthGravityFile = bag.OptionalText("EarthGravityFile"),
            AreaToMass = bag.Number("AreaToMass"),
            AreaToMassSigma = bag.OptionalNumber("AreaToMassSigma") ?? 0,
            Reflectivity = bag.Number("Reflectivity"),
        });
    }

    private static (string Body, double GM) Mass(string entry) => entry.Split('=', Words) is [var body, var gm]
        ? (body, NumberText.Parse(gm, $"The GM of {body}"))
        : throw new CislunarException(InvalidGM, $"{Faults.Quote(entry)} is no GM. Write it as Earth = 398600.4415.");
}
