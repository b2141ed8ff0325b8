import { BarGraph, HorizontalBarGraph } from "./bar-graph";
import { LineGraph } from "./line-graph";
import { SparkBar, SparkLine } from "./spark";

Object.assign(window, { Ico: { BarGraph, HorizontalBarGraph, LineGraph, SparkBar, SparkLine } });
