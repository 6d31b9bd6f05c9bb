namespace Rankwise.IO;

/// <summary>NumPy's <c>.npy</c> files: header versions 1 to 3, either byte order, C or Fortran order.</summary>
public static class Npy
{
    /// <summary>Reads a file into the class for its element type and rank, such as <see cref="ArrayFloat.D3"/>.</summary>
    /// <param name="path">The file.</param>
    /// <exception cref="InvalidDataException">It is no .npy file, or it is cut short.</exception>
    /// <exception cref="NotSupportedException">Its elements are not Booleans or numbers.</exception>
    public static NdArray Load(string path)
    {
        using FileStream stream = File.OpenRead(path);
        return Read(stream, $"'{path}'", expected: null);
    }

    /// <summary>Reads one array, and leaves the stream open just behind it.</summary>
    /// <param name="stream">The stream, which need not be able to seek.</param>
    /// <inheritdoc cref="Load(string)" path="/exception"/>
    public static NdArray Load(Stream stream) => Read(stream, "The stream", expected: null);

    /// <summary>Reads a file whose element type is known.</summary>
    /// <typeparam name="T">The element type. Nothing is converted.</typeparam>
    /// <param name="path">The file.</param>
    /// <exception cref="InvalidDataException">It is no .npy file, is cut short, or holds another element type.</exception>
    /// <exception cref="NotSupportedException">Its elements are not Booleans or numbers.</exception>
    public static NdArray<T> Load<T>(string path)
    {
        using FileStream stream = File.OpenRead(path);
        return (NdArray<T>)Read(stream, $"'{path}'", typeof(T));
    }

    /// <summary>Reads one array whose element type is known, and leaves the stream open just behind it.</summary>
    /// <typeparam name="T">The element type. Nothing is converted.</typeparam>
    /// <param name="stream">The stream, which need not be able to seek.</param>
    /// <inheritdoc cref="Load{T}(string)" path="/exception"/>
    public static NdArray<T> Load<T>(Stream stream) => (NdArray<T>)Read(stream, "The stream", typeof(T));

    private static NdArray Read(Stream stream, string source, Type? expected)
    {
        ArgumentNullException.ThrowIfNull(stream);
        try
        {
            NpyHeader header = NpyHeader.Read(stream, source);
            NpyElement element = NpyElement.Find(header.Descriptor) ?? throw new NotSupportedException($"{source} holds {NpyElement.Describe(header.Descriptor)}, which cannot be read.");
            if (expected is not null && expected != element.Type)
            {
                throw new InvalidDataException($"{source} holds {element.Type.Name} ('{header.Descriptor}'), not {expected.Name}. Call Load<{element.Type.Name}>, or Load without a type.");
            }

            // A damaged header must not cause a huge allocation.
            if (stream.CanSeek && header.Count * element.Size > stream.Length - stream.Position)
            {
                throw new InvalidDataException($"{source} is cut short: shape {header.Shape} needs {header.Count * element.Size} bytes of data, but there are {stream.Length - stream.Position}.");
            }

            bool swapsBytes = header.Descriptor[0] == (BitConverter.IsLittleEndian ? '>' : '<');
            return header.IsFortranOrder ? element.Read(stream, [.. header.Shape.Reverse()], swapsBytes).Transpose() : element.Read(stream, header.Shape, swapsBytes);
        }
        catch (EndOfStreamException end)
        {
            throw new InvalidDataException($"{source} is cut short: it ends in the middle of an array.", end);
        }
    }
}
