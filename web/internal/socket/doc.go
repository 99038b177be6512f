// Package socket carries a shift's feed over a websocket. It is the only package that imports the websocket library.
//
// Package live decides what the messages say. Here a connection is admitted, kept alive, held to its seat's rate of
// commands, and closed when its seat ends. Other rooms reach open sockets through the [Roll].
package socket
