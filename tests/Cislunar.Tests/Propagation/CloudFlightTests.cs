using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Propagation;

public class CloudFlightTests
{
    /// <summary>Where the processor lacks a width, .NET emulates it, so every width runs everywhere.</summary>
    [Theory]
    [InlineData(Formulation.MGeqoe)]
    [InlineData(Formulation.Cartesian)]
    public void Every_vector_width_gives_the_same_bits_with_impacts_and_a_part_full_block(Formulation formulation)
    {
        var options = new PropagationOptions { Duration = TimeSpan.FromHours(8), Steps = 4, Formulation = formulation };
        var plan = FlightPlan.Create(OrbitPresets.Get("ELFO"), options, RunControl.Default);
        Vector6 Initial(int i) => plan.Start.Vector + new Vector6(default, 0.04 * StandardDraws.Sample(1, i).Velocity);
        Cloud End(int bits) => Lanes.Run(
            bits, new CloudFlight(plan, plan.Legs[0], 45, Initial, new(plan, RunControl.Default), RunControl.Default)).Last().Cloud;

        var scalar = End(64);
        Assert.InRange(scalar.Count, 20, 44);
        Assert.All([128, 256, 512], bits => Assert.Equal(scalar.Columns, End(bits).Columns));
    }
}
