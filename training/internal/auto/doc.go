// Package auto is the automatic dispatcher.
//
// It plays fair. It knows the territory, the line-up, the panel and the telephone, and it acts only by giving a
// dispatcher's commands to its [Office]. It cannot import the field.
//
// It works in three layers, and only the lowest is needed to keep it out of a deadlock:
//
//   - safety.go decides whether, with every train at the end of the routes that it has been given, all could still
//     get home. No route is given unless they could.
//   - planner.go runs the railroad ahead on paper, by the times in running_times.go, and chooses the meets, the
//     sidings and the starting times that cost least.
//   - lining.go gives each route just before its train would see a yellow for the want of it, and sees that it takes.
//     trouble.go and telephone.go deal with those that do not.
package auto
