// Package event declares the kinds of event, and the payloads that some of them pack into a subject and a value.
//
// An event is stored and sent as two strings, and old records are read by every later release, so a payload's text never
// changes. Each payload here has the one writer of that text and the one reader:
//
//	subject, value := event.Meet{East: "24", West: "23", Station: "Gage", How: event.NonStop}.Write() // "24 23", "Gage:non-stop"
//	meet := event.ReadMeet(subject, value)
//
// A reader takes any text, and leaves empty what is not in it. A kind with no payload here has a plain name, word or
// sentence in each string. Packages field and training release the kinds as constants, and say there what each one has.
package event
