using System.Runtime.InteropServices;

namespace TsunamiPolicy.Analysis.DecisionDiagrams;

internal enum SetOperation
{
    Both,
    Either,
    Less,
}

/// <summary>
/// Reduced, ordered decision diagrams. A node asks which class one axis is in, and has a child for each class.
/// Equal sets are the same node. For one thread at a time.
/// </summary>
internal sealed class DiagramStore(AnalysisBudget budget)
{
    public const int Nowhere = 0;
    public const int Everywhere = 1;

    private readonly List<Node> nodes = [new(int.MaxValue, []), new(int.MaxValue, [])];
    private readonly Dictionary<Node, int> ids = [];
    private readonly Dictionary<long, int> results = [];

    public int Make(int axis, int[] children)
    {
        budget.Spend(children.Length);
        if (!children.AsSpan().ContainsAnyExcept(children[0]))
        {
            return children[0];
        }

        var node = new Node(axis, children);
        if (!ids.TryGetValue(node, out var id))
        {
            id = nodes.Count;
            ids[node] = id;
            nodes.Add(node);
        }

        return id;
    }

    public int Apply(SetOperation operation, int left, int right)
    {
        if (operation != SetOperation.Less && left > right)
        {
            (left, right) = (right, left);
        }

        switch (operation)
        {
            case SetOperation.Both when left <= Everywhere || left == right:
                return left == Nowhere ? Nowhere : right;
            case SetOperation.Either when left <= Everywhere || left == right:
                return left == Everywhere ? Everywhere : right;
            case SetOperation.Less when left == Nowhere || right <= Everywhere || left == right:
                return right == Nowhere ? left : Nowhere;
        }

        var key = Key(operation, left, right);
        if (results.TryGetValue(key, out var known))
        {
            return known;
        }

        var (one, other) = (nodes[left], nodes[right]);
        var top = one.Axis <= other.Axis ? one : other;
        var children = new int[top.Children.Length];
        for (var index = 0; index < children.Length; index++)
        {
            children[index] = Apply(
                operation,
                one.Axis == top.Axis ? one.Children[index] : left,
                other.Axis == top.Axis ? other.Children[index] : right);
        }

        var result = Make(top.Axis, children);
        results[key] = result;
        return result;
    }

    /// <summary>Whether Both or Less would leave anything. It stops at the first point, and builds nothing.</summary>
    public bool Leaves(SetOperation operation, int left, int right)
    {
        var isLess = operation == SetOperation.Less;
        if (left == Nowhere || right <= Everywhere || left == right)
        {
            return left != Nowhere && (left == right || right == Everywhere) != isLess;
        }

        if (left == Everywhere)
        {
            return true;
        }

        var key = Key(operation, left, right);
        if (results.TryGetValue(key, out var known))
        {
            return known != Nowhere;
        }

        var (one, other) = (nodes[left], nodes[right]);
        var top = one.Axis <= other.Axis ? one : other;
        budget.Spend(top.Children.Length);
        for (var index = 0; index < top.Children.Length; index++)
        {
            var leftChild = one.Axis == top.Axis ? one.Children[index] : left;
            var rightChild = other.Axis == top.Axis ? other.Children[index] : right;
            if (Leaves(operation, leftChild, rightChild))
            {
                return true;
            }
        }

        results[key] = Nowhere;
        return false;
    }

    public bool Contains(int id, IReadOnlyList<int> point)
    {
        while (id > Everywhere)
        {
            id = nodes[id].Children[point[nodes[id].Axis]];
        }

        return id == Everywhere;
    }

    /// <summary>A point of a set that is not empty: on each axis in turn, the first class that still leads into it.</summary>
    public int[] First(int id, int axes)
    {
        var point = new int[axes];
        while (id > Everywhere)
        {
            var (axis, children) = nodes[id];
            point[axis] = children.AsSpan().IndexOfAnyExcept(Nowhere);
            id = children[point[axis]];
        }

        return point;
    }

    /// <summary>The axes on which membership depends, in order.</summary>
    public IReadOnlyList<int> Support(int id) =>
        [.. Reach(id, int.MaxValue, null).Where(each => each > Everywhere).Select(each => nodes[each].Axis).Distinct().Order()];

    /// <summary>Which classes of the axis occur in the set.</summary>
    /// <param name="bounds">For each other axis, the only classes that count; null where all do.</param>
    public bool[] Project(int id, int axis, int classes, bool[]?[] bounds)
    {
        Dictionary<int, bool> known = new() { [Nowhere] = false, [Everywhere] = true };
        bool LeadsIn(int each)
        {
            if (!known.TryGetValue(each, out var leadsIn))
            {
                var (below, children) = nodes[each];
                for (var index = 0; index < children.Length && !leadsIn; index++)
                {
                    leadsIn = bounds[below]?[index] != false && LeadsIn(children[index]);
                }

                known[each] = leadsIn;
            }

            return leadsIn;
        }

        var occurs = new bool[classes];
        foreach (var each in Reach(id, axis, bounds))
        {
            for (var index = 0; nodes[each].Axis >= axis && index < classes; index++)
            {
                occurs[index] = occurs[index] || LeadsIn(nodes[each].Axis == axis ? nodes[each].Children[index] : each);
            }
        }

        budget.Spend(known.Count);
        return occurs;
    }

    /// <summary>The points that would be in the set if these axes were moved to these classes.</summary>
    public int Fix(int id, IReadOnlyDictionary<int, int> classes)
    {
        Dictionary<int, int> done = new() { [Nowhere] = Nowhere, [Everywhere] = Everywhere };
        int Visit(int each)
        {
            if (!done.TryGetValue(each, out var result))
            {
                var (axis, children) = nodes[each];
                result = classes.TryGetValue(axis, out var only) ? Visit(children[only]) : Make(axis, Array.ConvertAll(children, Visit));
                done[each] = result;
            }

            return result;
        }

        return Visit(id);
    }

    // The odd multiplier keeps keys distinct, and spreads them over the table.
    private static long Key(SetOperation operation, int left, int right) =>
        unchecked((((long)operation << 60) | ((long)left << 30) | (long)right) * 0x2545F4914F6CDD1D);

    /// <summary>The nodes that can be reached within the bounds, going no deeper than the axis.</summary>
    private List<int> Reach(int id, int stopAtAxis, bool[]?[]? bounds)
    {
        HashSet<int> seen = [id];
        List<int> found = [id];
        for (var next = 0; next < found.Count; next++)
        {
            var (axis, children) = nodes[found[next]];
            for (var index = 0; axis < stopAtAxis && index < children.Length; index++)
            {
                if (bounds?[axis]?[index] != false && seen.Add(children[index]))
                {
                    found.Add(children[index]);
                }
            }
        }

        budget.Spend(found.Count);
        return found;
    }

    private readonly record struct Node(int Axis, int[] Children)
    {
        public bool Equals(Node other) => Axis == other.Axis && Children.AsSpan().SequenceEqual(other.Children);

        public override int GetHashCode()
        {
            var hash = new HashCode();
            hash.Add(Axis);
            hash.AddBytes(MemoryMarshal.AsBytes(Children.AsSpan()));
            return hash.ToHashCode();
        }
    }
}
