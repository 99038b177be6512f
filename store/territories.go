package store

import (
	"sync"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training"
)

// territoriesKept bounds the memory that an instructor's revisions can take.
const territoriesKept = 32

// sharingCompiler compiles each territory once for all the shifts whose inputs hold the same text. Otherwise it would
// be half of a loaded shift's memory, and most of the time that loading takes.
func sharingCompiler() training.Compiler {
	var mu sync.Mutex
	compiled := map[territory.Source]func() (*territory.Territory, error){}
	return func(source territory.Source) (*territory.Territory, error) {
		mu.Lock()
		compile := compiled[source]
		if compile == nil {
			if len(compiled) >= territoriesKept {
				clear(compiled)
			}
			compile = sync.OnceValues(func() (*territory.Territory, error) { return territory.Compile(source) })
			compiled[source] = compile
		}
		mu.Unlock()
		return compile()
	}
}
