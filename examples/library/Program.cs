using System.Text.Json.Nodes;
using TsunamiPolicy.Runtime;
using TsunamiPolicy.Same;

var office = new OfficePlanner("MTR", drill: true);
var plans = JsonNode.Parse(office.Plan(File.ReadAllBytes(args[0]), DateTimeOffset.UtcNow))!;
var header = SameHeader.TryParse((string)plans["plans"]![0]!["broadcasts"]![0]!["headers"]![0]!);
var encoder = new SameEncoder(22050);
using var wav = File.Create("drill.wav");
Wav.Write(wav, 22050, [encoder.LeadIn(header, tone: true), encoder.End()]);
Console.WriteLine(SameDecoder.Decode(encoder.LeadIn(header, tone: true), 22050)[0].Header);
