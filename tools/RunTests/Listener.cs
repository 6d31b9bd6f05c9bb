using Xunit.Abstractions;

/// <summary>Collects what xunit finds, and counts and prints how it ends.</summary>
internal sealed class Listener : Xunit.LongLivedMarshalByRefObject, IMessageSink, IDisposable
{
    private readonly SemaphoreSlim stageEnded = new(0);

    public List<ITestCase> Found { get; } = [];

    public int Passed { get; private set; }

    public int Failed { get; private set; }

    /// <summary>Waits for the end of the discovery, or of the run.</summary>
    public void Wait() => stageEnded.Wait();

    public bool OnMessage(IMessageSinkMessage message)
    {
        switch (message)
        {
            case ITestCaseDiscoveryMessage discovered:
                Found.Add(discovered.TestCase);
                break;
            case ITestPassed:
                Passed++;
                break;
            case IFailureInformation failure:
                Console.WriteLine($"Failed {(message as ITestMessage)?.Test.DisplayName}\n{string.Join("\n", failure.Messages)}");
                Failed++;
                break;
            case IDiscoveryCompleteMessage or ITestAssemblyFinished:
                stageEnded.Release();
                break;
        }

        return true;
    }

    public void Dispose() => stageEnded.Dispose();
}

/// <summary>Leaves every option of xunit's unset.</summary>
internal sealed class DefaultOptions : ITestFrameworkDiscoveryOptions, ITestFrameworkExecutionOptions
{
    private readonly Dictionary<string, object?> values = [];

    public TValue GetValue<TValue>(string name) => values.GetValueOrDefault(name) is TValue value ? value : default!;

    public void SetValue<TValue>(string name, TValue value) => values[name] = value;
}
