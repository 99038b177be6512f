// Package failure is what can go wrong, and what is wrong now.
//
// A [Failure] is a kind, and is one entry in catalog.go or catalog_works.go. A [Fault] is one that has happened to a
// [Target]. No fault changes a device directly. Whenever one comes or goes, [Faults.Apply] has each of them strike an
// empty [Damage], adds what people have done, and gives the sum to the plant, the code line and the trains. The symptom
// then follows from the simulation.
//
// To add a failure, give it an entry whose strike is one of those in strikes.go, or a new one. Ids are stored with
// shifts, so they never change.
package failure
