// Package scenario reads, writes and edits scenario files, and draws a shift's trains and script from them.
//
// A file is a [Heading], which says where and when, and a [Plan], which says what happens. A plan leaves some things to
// the seed: [Plan.Draw] turns its flows of traffic into trains, and [Plan.ScriptFor] picks one of its lots.
//
// Whether a train fits where it is stood, or a line of the script is a command, only a shift can tell. So [Read] is
// handed a [Trial] to try them on. The briefing and the lesson are the coach's, and are read by the trial too.
//
// A stored shift's file is read again whenever the shift is opened, so what [Read] once took it must always take.
package scenario
