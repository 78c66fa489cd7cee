using System.Reflection;
using ScottPlot;
using SkiaSharp;

namespace Frobenius.Cli.Plotting;

/// <summary>
/// The font Inter, so that a picture is the same on every machine, one without fonts included. It has the Latin, Greek
/// and Cyrillic letters.
/// </summary>
internal sealed class BundledFont : IFontResolver
{
    public const string Family = "Inter";

    private static readonly Lazy<bool> Installed = new(() =>
    {
        Fonts.FontResolvers.Insert(0, new BundledFont());
        Fonts.Default = Family;
        return true;
    });

    private static readonly Lazy<SKTypeface> Regular = new(() =>
        SKTypeface.FromData(SKData.CreateCopy(Read("/Assets/Inter-Regular.ttf")))
    );

    public static SKTypeface Typeface => Regular.Value;

    public static void Install() => _ = Installed.Value;

    public SKTypeface CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing width) =>
        Typeface;

    public SKTypeface CreateTypeface(string fontName, bool bold, bool italic) => Typeface;

    /// <summary>The resource is the length of an index, the index, and the files.</summary>
    private static byte[] Read(string path)
    {
        var package = Assembly.LoadFile(Path.Combine(AppContext.BaseDirectory, "Avalonia.Fonts.Inter.dll"));
        using var reader = new BinaryReader(package.GetManifestResourceStream("!AvaloniaResources")!);
        int indexLength = reader.ReadInt32();
        var (offset, size) = FindInIndex(reader, path);
        reader.BaseStream.Position = sizeof(int) + indexLength + offset;
        return reader.ReadBytes(size);
    }

    /// <summary>The index is a version, a count, and each path, offset and size.</summary>
    private static (int Offset, int Size) FindInIndex(BinaryReader index, string path)
    {
        _ = index.ReadInt32();
        int count = index.ReadInt32();
        for (int i = 0; i < count; i++)
        {
            string entry = index.ReadString();
            int offset = index.ReadInt32();
            int size = index.ReadInt32();
            if (entry == path)
            {
                return (offset, size);
            }
        }

        throw new InvalidOperationException($"The font package has no {path}.");
    }
}
