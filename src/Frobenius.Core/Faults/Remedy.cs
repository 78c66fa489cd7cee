namespace Frobenius.Core.Faults;

/// <summary>An edit that cures a refusal, for the editor to offer.</summary>
/// <param name="Title">What it does, as a menu item.</param>
/// <param name="Site">
/// The characters to replace. If that is a whole argument, the argument is set, whether or not it was given.
/// </param>
/// <param name="Replacement">The new characters. For an argument that is a number, its shortest decimal.</param>
internal sealed record Remedy(string Title, Site Site, string Replacement);
