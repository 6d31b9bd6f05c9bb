using Rankwise;
using Shapes;

var images = new ArrayFloat.D3(32, 8, 8);
ArrayFloat.D2 hidden = Network.Relu(Network.Dense(images.Reshape(32, -1), new ArrayFloat.D2(64, 16)));
ArrayFloat.D2 scores = Network.Dense(hidden, new ArrayFloat.D2(16, 10)) + new ArrayFloat.D1(10);
Console.WriteLine($"{images.Shape} -> {hidden.Shape} -> {scores.Shape}");

var rain = new Map(lat: 90, lon: 90);
Console.WriteLine((rain - rain.Mean(axis: 0)).Shape);

#if MISTAKES
Shape.Reveal(scores);
Network.Dense(hidden, new ArrayFloat.D2(60, 10));
_ = scores + new ArrayFloat.D1(32);
images.Reshape(32, 60);
scores[0, 10] = 1;
_ = rain - rain.Mean(axis: 1);
#endif
