package shiftform

import (
	"github.com/highball/highball/internal/firstrelease"
	"github.com/highball/highball/internal/stored"
)

// giveRulesIDs leads to format 2, in which a breach has its rule's id beside the title.
func giveRulesIDs(shift stored.Object) error {
	for _, breach := range stored.Objects(shift, "Book", "Breaches") {
		title, _ := breach["Rule"].(string)
		breach["ID"] = firstrelease.RuleTitled(title).ID
	}
	return nil
}
