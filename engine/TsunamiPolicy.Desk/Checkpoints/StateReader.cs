using System.Runtime.InteropServices;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.State;

namespace TsunamiPolicy.Desk.Checkpoints;

/// <summary>Reads what <see cref="StateWriter"/> wrote in the same build. The caller has checked that the bytes are whole.</summary>
internal sealed class StateReader(BinaryReader input, ActivePolicy active)
{
    private readonly List<object> objects = [];
    private readonly List<Layout> layouts = [];

    public static DeskState Read(BinaryReader input, ActivePolicy active) => (DeskState)new StateReader(input, active).Read()!;

    private object? Read() => (ValueTag)input.ReadByte() switch
    {
        ValueTag.Null => null,
        ValueTag.Earlier => objects[input.Read7BitEncodedInt()],
        ValueTag.Policy => active,
        ValueTag.Atlas => active.Area.Atlas,
        ValueTag.Text => Numbered(ReadText()),
        ValueTag.Bytes => input.ReadBytes(ReadCount()),
        ValueTag.False => false,
        ValueTag.True => true,
        ValueTag.Number => ReadNumber(),
        ValueTag.Parts => ReadParts(),
        var tag => throw new InvalidDataException($"{tag} is no tag of a checkpoint"),
    };

    private object Numbered(object value)
    {
        objects.Add(value);
        return value;
    }

    // Each item takes a byte at least, so a larger count is refused before anything is allocated for it.
    private int ReadCount()
    {
        var count = input.Read7BitEncodedInt();
        var bytesLeft = input.BaseStream.Length - input.BaseStream.Position;
        return count <= bytesLeft ? count : throw new InvalidDataException("a count runs past the end of the checkpoint");
    }

    private string ReadText() => string.Create(ReadCount(), input, (text, bytes) => bytes.ReadExactly(MemoryMarshal.AsBytes(text)));

    private object ReadNumber()
    {
        var code = (TypeCode)input.ReadByte();
        var bits = input.Read7BitEncodedInt64();
        return code switch
        {
            TypeCode.Double or TypeCode.Single => Convert.ChangeType(BitConverter.Int64BitsToDouble(bits), code, provider: null),
            TypeCode.UInt64 => unchecked((ulong)bits),
            _ => Convert.ChangeType(bits, code, provider: null),
        };
    }

    private object ReadParts()
    {
        var layout = ReadLayout();
        var parts = new object?[ReadCount()];
        for (var index = 0; index < parts.Length; index++)
        {
            parts[index] = Read();
        }

        var value = layout.Join(parts);
        return Layout.HasIdentity(value) ? Numbered(value) : value;
    }

    private Layout ReadLayout()
    {
        var number = input.Read7BitEncodedInt();
        if (number == layouts.Count)
        {
            layouts.Add(Layout.Of(Type.GetType(input.ReadString(), throwOnError: true)!));
        }

        return layouts[number];
    }
}
