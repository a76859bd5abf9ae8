using Cislunar.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.RootFinding;

namespace Cislunar.ThreeBody;

/// <summary>Differential correction and pseudo-arclength continuation of symmetric orbits. It serves one thread.</summary>
internal sealed class Continuation(CancellationToken cancellation)
{
    private const double FirstStep = 2e-3, SmallestStep = 1e-7, LargestStep = 0.08;

    /// <summary>The correction that steps are sized for. One many times larger may have landed on another family.</summary>
    private const double AimedCorrection = 3e-4;

    private const int MostMembers = 3000, MostIterations = 10, Halvings = 30;

    public ThreeBodyFlow Flow { get; } = new(cancellation);

    /// <summary>The member in the plane through the guess that is normal to the direction, or null if Newton's method fails.</summary>
    public FamilyMember? Correct(Vector<double> guess, Vector<double> direction)
    {
        bool planar = guess[1] == 0 && direction[1] == 0;
        var point = guess;
        for (int iteration = 0; iteration < MostIterations && point[3] > 0; iteration++)
        {
            if (Flow.Integrate(FamilyMember.StateOf(point), point[3], [0, 2, 4]) is not var (end, slopes))
                return null;
            Vector6[] columns = [.. slopes, ThreeBodyEquations.Rate(end)];

            // y, vx and vz vanish at the second crossing. In the plane, z = 0 takes the place of the last.
            var factors = Matrix<double>.Build.Dense(4, 4, (row, column) =>
                row == 3 ? direction[column] : row == 2 && planar ? (column == 1 ? 1 : 0) : columns[column][2 * row + 1]).LU();
            var miss = Vector<double>.Build.Dense([end[1], end[3], end[5], 0]);
            var change = factors.Solve(miss);
            double size = change.L2Norm();
            if (!(size < 0.2))
                return null;

            // Next to a bifurcation the matrix is nearly singular, and only the miss says that the orbit is found.
            bool closed = miss.L2Norm() < 1e-12;
            if (!closed)
                point -= change;
            if (closed || size < 1e-9)
                return new(point, factors.Solve(FamilyMember.Coordinates(0, 0, 0, 1)).Normalize(2), slopes[1][5]);
        }
        return null;
    }

    /// <summary>Follows a family until it meets a surface or the margin turns negative. Every fold is among the members.</summary>
    public List<FamilyMember> Trace(FamilyMember first, Func<FamilyMember, double>? margin = null)
    {
        bool Inside(FamilyMember member) => Flow.Clearance(member.Start, member.HalfPeriod) >= 0 && !(margin?.Invoke(member) < 0);

        List<FamilyMember> members = [first];
        var bend = FamilyMember.Coordinates(0, 0, 0, 0);
        for (double step = FirstStep; step > SmallestStep && members.Count < MostMembers;)
        {
            var last = members[^1];
            var guess = last.Point + step * last.Tangent + step * step * bend;
            var next = Correct(guess, last.Tangent);
            double speed = Math.Max(1, Math.Abs(last.Point[2])), aim = AimedCorrection * speed;
            double correction = next is null ? double.PositiveInfinity : (next.Point - guess).L2Norm();
            if (next is null || correction > 4 * aim || next.Tangent * last.Tangent < 0.95)
            {
                step /= 2;
                continue;
            }

            bool ends = !Inside(next);
            if (ends)
                next = LastInside(last, next, Inside);
            members.AddRange(Folds(last, next));
            members.Add(next);
            if (ends)
                return members;

            // Without the curvature, a guess misses the time of a low periapsis by more than Newton's method can mend.
            var back = last.Point - next.Point;
            double along = back * next.Tangent;
            bend = (back - along * next.Tangent) / (along * along);
            step = Math.Min(step * Math.Min(1.5, Math.Sqrt(aim / correction)), LargestStep * speed);
        }
        throw Lost();
    }

    /// <summary>The member between two neighbours at which a quantity that changes sign is zero.</summary>
    public FamilyMember Root(FamilyMember from, FamilyMember to, Func<FamilyMember, double> quantity)
    {
        FamilyMember At(double share) => Between(from, to, share) ?? throw Lost();

        // Brent's method leaves its last estimate in place where the integrator's noise keeps it from the accuracy asked.
        Brent.TryFindRoot(share => quantity(At(share)), 0, 1, 1e-12, 40, out double root);
        return At(root);
    }

    public static CislunarException Lost() =>
        new(NoConvergence, "The differential correction lost the family. Ask for a slightly different value.");

    private FamilyMember? Between(FamilyMember from, FamilyMember to, double share)
    {
        if (share is 0 or 1)
            return share == 0 ? from : to;
        var chord = to.Point - from.Point;
        var straight = chord * from.Tangent * from.Tangent;
        return Correct(from.Point + share * straight + share * share * (chord - straight), from.Tangent);
    }

    /// <summary>Bisects, since the correction may fail at the very point where two families meet.</summary>
    private FamilyMember LastInside(FamilyMember inside, FamilyMember outside, Func<FamilyMember, bool> isInside)
    {
        for (int halving = 0; halving < Halvings && Between(inside, outside, 0.5) is { } middle; halving++)
        {
            if (middle.Tangent * inside.Tangent < 0.95)
                break;
            (inside, outside) = isInside(middle) ? (middle, outside) : (inside, middle);
        }
        return inside;
    }

    private IEnumerable<FamilyMember> Folds(FamilyMember from, FamilyMember to)
    {
        Func<FamilyMember, double>[] slopes = [member => member.Period.Slope, member => member.Jacobi.Slope];

        // A slope that is zero but for noise belongs to an end, which is a member already.
        return slopes.Where(slope => slope(from) * slope(to) < 0 && Math.Min(Math.Abs(slope(from)), Math.Abs(slope(to))) > 1e-6)
            .Select(slope => Root(from, to, slope))
            .OrderBy(fold => fold.Point * from.Tangent);
    }
}
