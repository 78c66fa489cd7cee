using System.Reflection;
using ScottPlot;
using SkiaSharp;

namespace Frobenius.Cli.Plotting;

/// <summary>The font Inter for all text, so that a picture is the same on every machine, one without fonts included.</summary>
internal sealed class BundledFont : IFontResolver
{
    public const string Family = "Inter";

    private static readonly Lazy<bool> Installed = new(() =>
    {
        Fonts.FontResolvers.Insert(0, new BundledFont());
        Fonts.Default = Family;
        return true;
    });

    private readonly SKTypeface typeface = SKTypeface.FromData(SKData.CreateCopy(Read("/Assets/Inter-Regular.ttf")));

    public static void Install() => _ = Installed.Value;

    public SKTypeface CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing width) =>
        typeface;

    public SKTypeface CreateTypeface(string fontName, bool bold, bool italic) => typeface;

    /// <summary>The resource is the length of an index, the index, and the files. The index is a version, a count, and each path, offset and size.</summary>
    private static byte[] Read(string path)
    {
        var package = Assembly.LoadFile(Path.Combine(AppContext.BaseDirectory, "Avalonia.Fonts.Inter.dll"));
        using var reader = new BinaryReader(package.GetManifestResourceStream("!AvaloniaResources")!);
        (int indexLength, _, int count) = (reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32());
        var file = Enumerable
            .Range(0, count)
            .Select(_ => (Path: reader.ReadString(), Offset: reader.ReadInt32(), Size: reader.ReadInt32()))
            .First(entry => entry.Path == path);
        reader.BaseStream.Position = sizeof(int) + indexLength + file.Offset;
        return reader.ReadBytes(file.Size);
    }
}
