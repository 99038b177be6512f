// Package foreign is other railroads' trains, and boats, that want to cross our track.
//
// At a drawbridge or another railroad's plant, a foreigner takes the works as soon as the locking lets it. At a crossing that
// the dispatcher controls it waits for its signal, and its crew rings if that is long in coming.
package foreign
