namespace Rankwise.Optimizers;

/// <summary>How far training has come. All counts start at 0.</summary>
/// <param name="Epoch">The calls of <see cref="Optimizer{T}.NextEpoch"/> so far.</param>
/// <param name="Batch">The steps in this epoch, skipped ones included.</param>
/// <param name="Iteration">The updates made in all epochs.</param>
/// <param name="BatchSize">What <see cref="Optimizer{T}.BatchSize"/> was set to.</param>
public readonly record struct TrainingState(int Epoch, int Batch, long Iteration, int BatchSize);
