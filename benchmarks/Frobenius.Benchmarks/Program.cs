using BenchmarkDotNet.Running;
using Frobenius.Benchmarks;

BenchmarkRunner.Run<BesselJ0>(args: args);
