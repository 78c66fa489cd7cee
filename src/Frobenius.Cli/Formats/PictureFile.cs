using System.Text;

namespace Frobenius.Cli.Formats;

/// <summary>A drawn picture.</summary>
/// <param name="Content">The bytes of its file.</param>
/// <param name="Missing">The characters that it shows as code points, for want of a font.</param>
internal sealed record PictureFile(byte[] Content, IReadOnlyCollection<Rune> Missing);
