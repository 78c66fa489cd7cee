using Frobenius.Core.Faults;

namespace Frobenius.Generator.Diagnostics;

/// <summary>A refusal of the type with a full name. It has no location, so it stays valid when code moves.</summary>
internal sealed record Problem(string Type, Fault Fault, string Message, Site Site);
