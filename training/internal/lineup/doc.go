// Package lineup keeps the trains of a shift, each as a [Booking], from when it is expected until its run ends.
//
//	Expected -> Ready -> OnLine -> Arrived, or Annulled at any time
//
// [Book] gives a scenario's train the stops that the railroad requires: water, crews and helpers. [LineUp.Call] puts each
// train on the [Railroad] when its time has come and it has what it waits for. From then on the field moves it, and
// [LineUp.Follow] keeps its booking and its tag in step with what a yard or a crew would telephone in.
//
// The line-up is the office's paper. It never asks where a running train really is.
package lineup
